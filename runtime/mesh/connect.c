/* Finds each element's neighbours, and refuses a mesh whose faces do not conform. */
#include <string.h>

#include "mesh/boundary.h"
#include "mesh/face_table.h"

enum { LOOK_AHEAD = 16 };

/* A mesher's element order is often nearly random, which makes every face a cache miss. */
static void prefetch_face(const pyrdg_mesh *mesh, face_id face) {
    __builtin_prefetch(face_element(mesh, face));
    __builtin_prefetch(face_link(mesh, face));
}

static label label_of_owner(const pyrdg_mesh *mesh, face_id face) {
    return label_of_element(mesh, (size_t)(face / MAX_FACES));
}

static pyrdg_status join_pair(mesh_builder *builder, face_id ours, face_id theirs) {
    pyrdg_mesh *mesh = builder->mesh;
    int32_t our_vertices[4];
    int32_t their_vertices[4];
    face_vertices(mesh, ours, our_vertices);
    face_vertices(mesh, theirs, their_vertices);
    const int orientation = face_orientation(our_vertices, their_vertices);
    if (orientation == NO_ORIENTATION) {
        return REFUSE(builder->error,
                      "%s: %s and %s share four vertices but join them by different edges. Check "
                      "that their vertices are in Gmsh's order",
                      mesh->name, label_of_owner(mesh, ours).text,
                      label_of_owner(mesh, theirs).text);
    }
    if (!faces_oppose(mesh, ours, theirs, orientation)) {
        return REFUSE(builder->error,
                      "%s: %s and %s overlap: both lie on one side of the face that they share, so "
                      "the mesh is folded there. Mesh again with another size near there, or "
                      "remove the volume that overlaps",
                      mesh->name, label_of_owner(mesh, ours).text,
                      label_of_owner(mesh, theirs).text);
    }
    faces_join(mesh, ours, theirs, orientation);
    return PYRDG_OK;
}

static pyrdg_status refuse_crowded_face(const mesh_builder *builder, const face_entry *entries) {
    const pyrdg_mesh *mesh = builder->mesh;
    return REFUSE(builder->error,
                  "%s: one face is shared by three elements: %s, %s and %s. Remove the volume that "
                  "overlaps, or fragment the volumes (in Gmsh, BooleanFragments) and mesh again",
                  mesh->name, label_of_owner(mesh, entries[0].face).text,
                  label_of_owner(mesh, entries[1].face).text,
                  label_of_owner(mesh, entries[2].face).text);
}

/* Looks at each run of `length` entries that are the same face: refuses three, joins two. */
static pyrdg_status visit_runs(mesh_builder *builder, const face_table *table, uint32_t length) {
    for (size_t v = 0; v < builder->mesh->vertex_count; ++v) {
        for (uint32_t i = table->starts[v]; i + length <= table->starts[v + 1]; ++i) {
            const face_entry *run = &table->entries[i];
            if (length == 2 && i + LOOK_AHEAD < table->starts[builder->mesh->vertex_count]) {
                prefetch_face(builder->mesh, run[LOOK_AHEAD].face);
            }
            if (memcmp(run[0].others, run[length - 1].others, sizeof run->others) == 0) {
                TRY(length == 2 ? join_pair(builder, run[0].face, run[1].face)
                                : refuse_crowded_face(builder, run));
            }
        }
    }
    return PYRDG_OK;
}

static bool is_on_boundary(const pyrdg_mesh *mesh, const face_entry *entry) {
    return entry != NULL && face_link(mesh, entry->face)->neighbour == NO_NEIGHBOUR;
}

static pyrdg_status refuse_if_split(const mesh_builder *builder, const face_table *table,
                                    face_id quadrilateral) {
    const pyrdg_mesh *mesh = builder->mesh;
    for (int dropped = 0; dropped < 4; ++dropped) {
        int32_t vertices[4];
        face_vertices(mesh, quadrilateral, vertices);
        vertices[dropped] = NO_VERTEX;
        const face_entry *triangle = face_table_find(table, vertices);
        if (is_on_boundary(mesh, triangle)) {
            return REFUSE(builder->error,
                          "%s: a quadrilateral of %s meets two triangles, one of them on %s. Faces "
                          "must match whole: put a pyramid between them, as Gmsh does when it "
                          "fills a volume bounded by quadrilaterals with tetrahedra",
                          mesh->name, label_of_owner(mesh, quadrilateral).text,
                          label_of_owner(mesh, triangle->face).text);
        }
    }
    return PYRDG_OK;
}

static pyrdg_status refuse_split_quadrilaterals(const mesh_builder *builder,
                                                const face_table *table) {
    const pyrdg_mesh *mesh = builder->mesh;
    for (uint32_t i = 0; i < table->starts[mesh->vertex_count]; ++i) {
        const face_entry *entry = &table->entries[i];
        if (entry->others[2] != NO_VERTEX && is_on_boundary(mesh, entry)) {
            TRY(refuse_if_split(builder, table, entry->face));
        }
    }
    return PYRDG_OK;
}

static pyrdg_status attach_surfaces(mesh_builder *builder, const face_table *table) {
    const pyrdg_mesh *mesh = builder->mesh;
    size_t inside = 0;
    size_t stray = 0;
    for (size_t s = 0; s < builder->surface_count; ++s) {
        const surface_element *surface = &builder->surfaces[s];
        const face_entry *entry = face_table_find(table, surface->vertices);
        if (is_on_boundary(mesh, entry)) {
            TRY(builder_join_membership(builder, surface->membership,
                                        &face_link(mesh, entry->face)->membership));
        } else {
            ++*(entry != NULL ? &inside : &stray);
        }
    }
    if (inside + stray > 0) {
        log_write(builder->log, stray > 0 ? PYRDG_WARNING : PYRDG_NOTE,
                  "%s: some elements of physical surfaces are not on the boundary and take no "
                  "boundary condition: %zu inside the volume, %zu on no element's face",
                  mesh->name, inside, stray);
    }
    return PYRDG_OK;
}

static pyrdg_status connect_with(mesh_builder *builder, face_table *table) {
    TRY(face_table_create(builder->mesh, table, builder->error));
    TRY(visit_runs(builder, table, 3));
    TRY(visit_runs(builder, table, 2));
    TRY(refuse_split_quadrilaterals(builder, table));
    return attach_surfaces(builder, table);
}

pyrdg_status builder_connect(mesh_builder *builder) {
    mesh_align_warped_wedges(builder->mesh);
    face_table table;
    const pyrdg_status status = connect_with(builder, &table);
    face_table_free(&table);
    TRY(status);
    TRY(builder_sort_groups(builder));
    return boundary_warn_of_seams(builder->mesh, builder->log, builder->error);
}
