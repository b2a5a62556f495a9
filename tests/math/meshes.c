#include "tests/math/meshes.h"

#include "bench/paper/plain.h"
#include "mesh/mesh.h"

enum { CAPACITY = 8192 };

typedef struct {
    size_t vertex_count, element_count, index_count;
    double coordinates[CAPACITY][3];
    pyrdg_shape shapes[CAPACITY];
    int groups[CAPACITY];
    int64_t indices[CAPACITY * MAX_VERTICES];
} draft;

static draft *draft_create(void) {
    draft *created = calloc(1, sizeof *created);
    if (created == NULL) {
        fail_test("out of memory");
    }
    return created;
}

static int64_t add_vertex(draft *mesh, const double point[3]) {
    assert_true(mesh->vertex_count < CAPACITY);
    memcpy(mesh->coordinates[mesh->vertex_count], point, sizeof mesh->coordinates[0]);
    return (int64_t)mesh->vertex_count++;
}

static void add_element(draft *mesh, pyrdg_shape shape, const int64_t vertices[MAX_VERTICES]) {
    assert_true(mesh->element_count < CAPACITY);
    mesh->groups[mesh->element_count] = 1 + (int)(mesh->element_count % 2);
    mesh->shapes[mesh->element_count++] = shape;
    for (int i = 0; i < shape_of(shape)->vertex_count; ++i) {
        mesh->indices[mesh->index_count++] = vertices[i];
    }
}

static void move_vertices(draft *mesh, double jitter, bool shear) {
    static const double skew[3][3] = {{1, 0.3, -0.2}, {-0.1, 0.8, 0.25}, {0.15, -0.35, 1.2}};
    uint64_t seed = 3;
    for (size_t vertex = 0; vertex < mesh->vertex_count; ++vertex) {
        double *point = mesh->coordinates[vertex];
        const double old[3] = {point[0], point[1], point[2]};
        for (int axis = 0; axis < 3; ++axis) {
            point[axis] =
                (shear ? dot3(skew[axis], old) : old[axis]) + jitter * random_signed(&seed);
        }
    }
}

/* The mesh would silently mend a mirrored element, and with it the orientation under test. */
static void forbid_notes(void *user, pyrdg_severity severity, const char *message) {
    (void)user, (void)severity;
    fail_test("%s", message);
}

static pyrdg_mesh *draft_finish(draft *mesh) {
    const pyrdg_mesh_arrays arrays = {.vertex_count = mesh->vertex_count,
                                      .coordinates = mesh->coordinates[0],
                                      .element_count = mesh->element_count,
                                      .shapes = mesh->shapes,
                                      .element_vertices = mesh->indices,
                                      .element_groups = mesh->groups};
    pyrdg_error error;
    pyrdg_mesh *finished = NULL;
    assert_ok(pyrdg_mesh_create(&arrays, &(pyrdg_log){.write = forbid_notes}, &finished, &error));
    free(mesh);
    return finished;
}

static size_t random_below(size_t limit, uint64_t *seed) {
    return (size_t)((random_signed(seed) + 1) / 2 * (double)limit);
}

static void rotate_randomly(pyrdg_shape shape, int64_t vertices[MAX_VERTICES], uint64_t *seed) {
    static const int generators[PYRDG_SHAPES][2][MAX_VERTICES] = {
        [PYRDG_PYRAMID] = {{1, 2, 3, 0, 4}, {2, 3, 0, 1, 4}},
        [PYRDG_HEX] = {{1, 2, 3, 0, 5, 6, 7, 4}, {3, 2, 6, 7, 0, 1, 5, 4}},
        [PYRDG_WEDGE] = {{1, 2, 0, 4, 5, 3}, {3, 5, 4, 0, 2, 1}},
        [PYRDG_TET] = {{1, 2, 0, 3}, {1, 0, 3, 2}}};
    for (size_t turns = 16 + random_below(2, seed); turns > 0; --turns) {
        const int *turn = generators[shape][random_below(2, seed)];
        int64_t old[MAX_VERTICES];
        memcpy(old, vertices, sizeof old);
        for (int i = 0; i < MAX_VERTICES; ++i) {
            vertices[i] = old[turn[i]];
        }
    }
}

pyrdg_mesh *changed_box(int cells, double warp, const char *shape, mesh_changes changes) {
    pyrdg_error error;
    pyrdg_mesh *box = NULL;
    assert_ok(pyrdg_mesh_box(cells, warp, shape, &box, &error));
    draft *mesh = draft_create();
    for (size_t vertex = 0; vertex < box->vertex_count; ++vertex) {
        add_vertex(mesh, box->coordinates[vertex]);
    }
    uint64_t seed = 4;
    const size_t count = changes.keep > 0 ? changes.keep : box->element_count;
    for (size_t i = 0; i < count; ++i) {
        const size_t pick = changes.shuffle ? i + random_below(count - i, &seed) : i;
        const mesh_element element = box->elements[pick];
        box->elements[pick] = box->elements[i];
        int64_t vertices[MAX_VERTICES] = {0};
        for (int v = 0; v < shape_of(element.shape)->vertex_count; ++v) {
            vertices[v] = element.vertices[v];
        }
        if (changes.rotate) {
            rotate_randomly(element.shape, vertices, &seed);
        }
        add_element(mesh, element.shape, vertices);
    }
    pyrdg_mesh_destroy(box);
    move_vertices(mesh, changes.jitter, changes.shear);
    return draft_finish(mesh);
}

static const double unit_shapes[PYRDG_SHAPES][MAX_VERTICES][3] = {
    [PYRDG_PYRAMID] = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0.4, 0.3, 1}},
    [PYRDG_HEX] =
        {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}},
    [PYRDG_WEDGE] = {{0, 0, 0}, {1, 0, 0}, {0.4, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0.4, 1, 1}},
    [PYRDG_TET] = {{0, 0, 0}, {1, 0, 0}, {0.4, 1, 0}, {0.5, 0.3, 1}}};

/* A face of a unit shape. */
typedef struct {
    pyrdg_shape shape;
    int count;
    int ring[4]; /* its vertices, anticlockwise from outside */
} unit_face;

static unit_face unit_face_of(pyrdg_shape shape, int face) {
    int corners[4];
    shape_face_vertices(shape, face, corners);
    const int side = shape_of(shape)->sides[face];
    const bool anticlockwise = (side % 2 == 1) != (side / 2 == 1);
    const int count = shape_face_is_triangle(shape, face) ? 3 : 4;
    const int ring[4] = {corners[0], corners[1], corners[3], corners[2]};
    unit_face result = {.shape = shape, .count = count};
    for (int i = 0; i < count; ++i) {
        result.ring[i] = ring[anticlockwise ? i : count - 1 - i];
    }
    return result;
}

/* Two edges from the ring's first vertex, and their cross product. */
static void face_frame(const unit_face *face, double frame[3][3]) {
    const double(*vertices)[3] = unit_shapes[face->shape];
    for (int x = 0; x < 3; ++x) {
        frame[0][x] = vertices[face->ring[1]][x] - vertices[face->ring[0]][x];
        frame[1][x] = vertices[face->ring[face->count - 1]][x] - vertices[face->ring[0]][x];
    }
    cross3(frame[0], frame[1], frame[2]);
}

/* The affine map that lays one ring on another, vertex by vertex. */
static void carry_point(const unit_face *from, const unit_face *to, const double point[3],
                        double image[3]) {
    double source[3][3], target[3][3], offset[3];
    face_frame(from, source);
    face_frame(to, target);
    for (int x = 0; x < 3; ++x) {
        offset[x] = point[x] - unit_shapes[from->shape][from->ring[0]][x];
        image[x] = unit_shapes[to->shape][to->ring[0]][x];
    }
    for (int axis = 0; axis < 3; ++axis) {
        double dual[3];
        cross3(source[(axis + 1) % 3], source[(axis + 2) % 3], dual);
        for (int x = 0; x < 3; ++x) {
            image[x] += dot3(dual, offset) / dot3(dual, source[axis]) * target[axis][x];
        }
    }
}

static void add_pair(draft *mesh, const unit_face *first, const unit_face *second, int turns) {
    const size_t first_vertex = mesh->vertex_count, pair = mesh->element_count / 2;
    int64_t own[MAX_VERTICES] = {0}, other[MAX_VERTICES] = {-1, -1, -1, -1, -1, -1, -1, -1};
    for (int v = 0; v < shape_of(first->shape)->vertex_count; ++v) {
        own[v] = add_vertex(mesh, unit_shapes[first->shape][v]);
    }
    unit_face seat = *first;
    for (int i = 0; i < seat.count; ++i) {
        seat.ring[i] = first->ring[(seat.count + turns - i) % seat.count];
        other[second->ring[i]] = own[seat.ring[i]];
    }
    for (int v = 0; v < shape_of(second->shape)->vertex_count; ++v) {
        double point[3];
        carry_point(second, &seat, unit_shapes[second->shape][v], point);
        other[v] = other[v] < 0 ? add_vertex(mesh, point) : other[v];
    }
    add_element(mesh, first->shape, own);
    add_element(mesh, second->shape, other);
    const size_t place[3] = {pair % 9, pair / 9 % 9, pair / 81};
    for (size_t v = first_vertex; v < mesh->vertex_count; ++v) {
        for (int x = 0; x < 3; ++x) {
            mesh->coordinates[v][x] += 4 * ((double)place[x] - 4);
        }
    }
}

pyrdg_mesh *every_pair_of_faces(double jitter) {
    unit_face faces[PYRDG_SHAPES * MAX_FACES];
    int count = 0;
    for (pyrdg_shape shape = 0; shape < PYRDG_SHAPES; ++shape) {
        for (int face = 0; face < shape_of(shape)->face_count; ++face) {
            faces[count++] = unit_face_of(shape, face);
        }
    }
    draft *mesh = draft_create();
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j) {
            for (int turns = 0; faces[i].count == faces[j].count && turns < faces[i].count;
                 ++turns) {
                add_pair(mesh, &faces[i], &faces[j], turns);
            }
        }
    }
    move_vertices(mesh, jitter, true);
    return draft_finish(mesh);
}
