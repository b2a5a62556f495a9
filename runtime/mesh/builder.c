#include "mesh/builder.h"

#include <stdlib.h>
#include <string.h>

#include "mesh/vector.h"

/* Products of three coordinates must not overflow, nor their squares. */
static const double MAX_COORDINATE = 1e30;

pyrdg_status array_make_room(void *array, size_t item_size, size_t count, size_t *capacity,
                             pyrdg_error *error) {
    if (count < *capacity) {
        return PYRDG_OK;
    }
    void *items = NULL;
    memcpy(&items, array, sizeof items);
    const size_t larger = count + count / 2 + 16;
    items = reallocarray(items, larger, item_size);
    if (items == NULL) {
        return OUT_OF_MEMORY(error);
    }
    memcpy(array, &items, sizeof items);
    *capacity = larger;
    return PYRDG_OK;
}

pyrdg_status builder_begin(mesh_builder *builder, const char *name, const pyrdg_log *log,
                           pyrdg_error *error) {
    pyrdg_mesh *mesh = calloc(1, sizeof *mesh);
    *builder = (mesh_builder){.mesh = mesh, .log = log, .error = error, .membership_capacity = 1};
    if (mesh == NULL) {
        return OUT_OF_MEMORY(error);
    }
    mesh->name = strdup(name);
    mesh->memberships = calloc(1, sizeof *mesh->memberships);
    if (mesh->name == NULL || mesh->memberships == NULL) {
        return OUT_OF_MEMORY(error);
    }
    mesh->membership_count = 1;
    return PYRDG_OK;
}

pyrdg_status builder_end(mesh_builder *builder, pyrdg_status status, pyrdg_mesh **mesh) {
    free(builder->surfaces);
    index_map_free(&builder->group_by_number);
    index_map_free(&builder->membership_with_group);
    *mesh = status == PYRDG_OK ? builder->mesh : NULL;
    if (status != PYRDG_OK) {
        pyrdg_mesh_destroy(builder->mesh);
    }
    return status;
}

pyrdg_status builder_add_vertex(mesh_builder *builder, const double point[3]) {
    pyrdg_mesh *mesh = builder->mesh;
    if (!(vector_length(point) <= MAX_COORDINATE)) {
        return REFUSE(builder->error, "the position %s is not finite, or is beyond %g; correct it",
                      label_of_point(point).text, MAX_COORDINATE);
    }
    if (mesh->vertex_count == MESH_MAX_VERTICES) {
        return REFUSE(builder->error, "more than the limit of %d vertices; use a coarser mesh",
                      MESH_MAX_VERTICES);
    }
    TRY(array_make_room(&mesh->coordinates, sizeof *mesh->coordinates, mesh->vertex_count,
                        &builder->vertex_capacity, builder->error));
    memcpy(mesh->coordinates[mesh->vertex_count++], point, sizeof *mesh->coordinates);
    return PYRDG_OK;
}

pyrdg_status builder_add_element(mesh_builder *builder, pyrdg_shape shape, int64_t tag,
                                 const int32_t *vertices, int32_t membership) {
    pyrdg_mesh *mesh = builder->mesh;
    if (mesh->element_count == MESH_MAX_ELEMENTS) {
        return REFUSE(builder->error,
                      "more than the limit of %d elements; use a coarser mesh at a higher order",
                      MESH_MAX_ELEMENTS);
    }
    TRY(array_make_room(&mesh->elements, sizeof *mesh->elements, mesh->element_count,
                        &builder->element_capacity, builder->error));
    mesh_element *element = &mesh->elements[mesh->element_count++];
    *element = (mesh_element){.tag = tag, .shape = shape, .membership = membership};
    memcpy(element->vertices, vertices, shape_of(shape)->vertex_count * sizeof *vertices);
    for (int face = 0; face < MAX_FACES; ++face) {
        element->faces[face].neighbour = NO_NEIGHBOUR;
    }
    return PYRDG_OK;
}

pyrdg_status builder_add_surface(mesh_builder *builder, const surface_element *surface) {
    if (surface->membership == 0) {
        return PYRDG_OK;
    }
    TRY(array_make_room(&builder->surfaces, sizeof *surface, builder->surface_count,
                        &builder->surface_capacity, builder->error));
    builder->surfaces[builder->surface_count++] = *surface;
    return PYRDG_OK;
}
