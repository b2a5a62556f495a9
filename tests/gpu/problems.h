/* Small problems that between them use every mode and branch of the kernels. */
#ifndef PYRDG_TESTS_GPU_PROBLEMS_H
#define PYRDG_TESTS_GPU_PROBLEMS_H

#include "mesh/mesh.h"
#include "tests/support/check.h"

typedef enum { ACOUSTIC, ADVECTION, VARYING, DENSE_ACOUSTIC, DENSE_ADVECTION, PROBLEMS } problem;

static const char *const problem_names[PROBLEMS] = {"acoustic", "advection", "varying",
                                                    "dense-acoustic", "dense-advection"};

enum { MAX_ELEMENTS = 6000 };

/* Turns an element about its own axis, so that neighbours meet in many orientations. */
static int turned_vertex(pyrdg_shape shape, int vertex, int turns) {
    const int ring = shape == PYRDG_PYRAMID || shape == PYRDG_HEX ? 4 : 3;
    const bool is_apex = (shape == PYRDG_PYRAMID || shape == PYRDG_TET) && vertex == ring;
    return is_apex ? vertex : vertex / ring * ring + (vertex + turns) % ring;
}

typedef struct {
    pyrdg_shape shapes[MAX_ELEMENTS];
    int64_t vertices[MAX_ELEMENTS * MAX_VERTICES], surfaces[MAX_ELEMENTS * MAX_FACES][4];
    int groups[MAX_ELEMENTS], surface_groups[MAX_ELEMENTS * MAX_FACES];
    size_t corner_count, surface_count;
} mesh_copy;

static void copy_element(const pyrdg_mesh *box, int e, mesh_copy *copy) {
    const mesh_element *element = &box->elements[e];
    copy->shapes[e] = element->shape;
    copy->groups[e] = 1 + (e % 3 == 0);
    for (int v = 0; v < shape_of(element->shape)->vertex_count; ++v) {
        copy->vertices[copy->corner_count++] =
            element->vertices[turned_vertex(element->shape, v, e)];
    }
    for (int face = 0; face < shape_of(element->shape)->face_count; ++face) {
        if (element->faces[face].neighbour == NO_NEIGHBOUR) {
            int c[4];
            shape_face_vertices(element->shape, face, c);
            const int32_t *v = element->vertices;
            const int64_t ring[4] = {v[c[0]], v[c[1]], v[c[3]], c[2] == c[3] ? -1 : v[c[2]]};
            memcpy(copy->surfaces[copy->surface_count], ring, sizeof ring);
            copy->surface_groups[copy->surface_count++] = 1 + (e + face) % 4;
        }
    }
}

/* A box, periodic in x, with two materials and four kinds of wall scattered over it. Its lowest
 * layer is flattened, which makes time levels. */
static pyrdg_mesh *layered_mesh(const char *shape, int cells, double warp) {
    pyrdg_error error;
    pyrdg_mesh *box = NULL, *mesh = NULL;
    assert_ok(pyrdg_mesh_box(cells, warp, shape, &box, &error));
    assert_at_most(box->element_count, MAX_ELEMENTS);
    for (size_t v = 0; v < box->vertex_count; ++v) {
        box->coordinates[v][2] += 0.75 * fmax(2.0 / cells - 1 - box->coordinates[v][2], 0);
    }
    static mesh_copy copy;
    copy.corner_count = copy.surface_count = 0;
    for (int e = 0; e < (int)box->element_count; ++e) {
        copy_element(box, e, &copy);
    }
    const pyrdg_mesh_arrays arrays = {.vertex_count = box->vertex_count,
                                      .coordinates = box->coordinates[0],
                                      .element_count = box->element_count,
                                      .shapes = copy.shapes,
                                      .element_vertices = copy.vertices,
                                      .element_groups = copy.groups,
                                      .surface_count = copy.surface_count,
                                      .surface_vertices = copy.surfaces[0],
                                      .surface_groups = copy.surface_groups};
    assert_ok(pyrdg_mesh_create(&arrays, NULL, &mesh, &error));
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){2, 0, 0}, &error));
    pyrdg_mesh_destroy(box);
    return mesh;
}

/* Periodic in x, and of both signs, so that it also serves as a velocity. */
static pyrdg_status ripples(void *user, const pyrdg_query *query, double *values,
                            pyrdg_error *error) {
    (void)user, (void)error;
    for (size_t i = 0; i < query->count; ++i) {
        const double *x = query->points + 3 * i;
        for (int c = 0; c < query->components; ++c) {
            *values++ = cos(M_PI * x[0] + (2 - c) * x[1] + 3 * x[2] + c + query->time);
        }
    }
    return PYRDG_OK;
}

static pyrdg_status hum(void *user, double time, double *value, pyrdg_error *error) {
    (void)user, (void)error;
    *value = cos(40 * time);
    return PYRDG_OK;
}

static pyrdg_config problem_config(problem which, int order) {
    static const pyrdg_material materials[] = {{"1", 1.5, 2}, {"2", 4, 3}};
    static const pyrdg_boundary walls[] = {{.group = "1", .kind = PYRDG_RIGID},
                                           {.group = "2", .kind = PYRDG_ABSORBING},
                                           {.group = "3", .kind = PYRDG_IMPEDANCE, .impedance = 5}};
    static const pyrdg_boundary inflow = {
        .group = "default", .kind = PYRDG_INFLOW, .inflow = {.evaluate = ripples}};
    static const pyrdg_source sources[] = {
        {.position = {0.3, 0.4, 0.6}, .signal = {.evaluate = hum}},
        {.field = {.evaluate = ripples}, .signal = {.evaluate = hum}}};
    const bool acoustic = which == ACOUSTIC || which == DENSE_ACOUSTIC;
    pyrdg_config config = pyrdg_config_defaults(acoustic ? PYRDG_ACOUSTIC : PYRDG_ADVECTION);
    config.order = order;
    config.alpha = 0.7;
    config.execution.threads = 1;
    config.execution.kernels = which >= DENSE_ACOUSTIC ? PYRDG_DENSE : PYRDG_FAST;
    config.sources = sources;
    config.source_count = COUNT_OF(sources);
    config.boundaries = acoustic ? walls : &inflow;
    config.boundary_count = acoustic ? COUNT_OF(walls) : 1;
    if (acoustic) {
        config.materials = materials;
        config.material_count = COUNT_OF(materials);
    } else {
        memcpy(config.velocity, (double[3]){0.8, -0.5, 0.6}, sizeof config.velocity);
        config.velocity_field.evaluate = which == VARYING ? ripples : NULL;
    }
    return config;
}

#endif
