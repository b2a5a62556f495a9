#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "mesh/mesh.h"
#include "mesh/vector.h"

static void keep_if_small(pyrdg_mesh_summary *summary, const element_geometry *geometry,
                          int64_t tag, double size) {
    const size_t room = sizeof summary->smallest / sizeof *summary->smallest;
    if (summary->smallest_count < room) {
        ++summary->smallest_count;
    } else if (size >= summary->smallest[room - 1].size) {
        return;
    }
    size_t place = summary->smallest_count - 1;
    for (; place > 0 && size < summary->smallest[place - 1].size; --place) {
        summary->smallest[place] = summary->smallest[place - 1];
    }
    summary->smallest[place] =
        (pyrdg_element_summary){.tag = tag, .shape = geometry->shape, .size = size};
    geometry_centre(geometry, summary->smallest[place].centre);
}

/* Returns the element's size. */
static double add_element(const pyrdg_mesh *mesh, size_t index, pyrdg_mesh_summary *summary,
                          bounds *box, bool *is_counted) {
    const mesh_element *element = &mesh->elements[index];
    const shape_topology *shape = shape_of(element->shape);
    const element_geometry geometry = mesh_element_geometry(mesh, index);
    ++summary->elements[element->shape];
    for (int v = 0; v < shape->vertex_count; ++v) {
        bounds_include(box, geometry.vertices[v]);
        summary->vertices += !is_counted[element->vertices[v]];
        is_counted[element->vertices[v]] = true;
    }
    for (int f = 0; f < shape->face_count; ++f) {
        summary->boundary_faces += element->faces[f].neighbour == NO_NEIGHBOUR;
    }
    double least = 0;
    double greatest = 0;
    geometry_jacobian_range(&geometry, &least, &greatest);
    summary->worst_jacobian_ratio = lesser(summary->worst_jacobian_ratio, least / greatest);
    summary->volume += geometry_volume(&geometry);
    const double size = least / geometry_surface_area(&geometry);
    keep_if_small(summary, &geometry, element->tag, size);
    return size;
}

static int ascending(const void *first, const void *second) {
    const double x = *(const double *)first;
    const double y = *(const double *)second;
    return (x > y) - (x < y);
}

pyrdg_status pyrdg_mesh_describe(const pyrdg_mesh *mesh, pyrdg_mesh_summary *summary,
                                 pyrdg_error *error) {
    if (mesh == NULL || summary == NULL) {
        return REFUSE(error, "pyrdg_mesh_describe needs a mesh and a summary");
    }
    double *sizes = malloc(mesh->element_count * sizeof *sizes);
    /* A file's other nodes, such as those along curved edges, are not vertices. */
    bool *is_counted = calloc(mesh->vertex_count, sizeof *is_counted);
    if (sizes == NULL || is_counted == NULL) {
        free(sizes);
        free(is_counted);
        return OUT_OF_MEMORY(error);
    }
    *summary = (pyrdg_mesh_summary){
        .worst_jacobian_ratio = 1, .group_count = mesh->group_count, .groups = mesh->groups};
    bounds box = bounds_empty();
    for (size_t e = 0; e < mesh->element_count; ++e) {
        sizes[e] = add_element(mesh, e, summary, &box, is_counted);
    }
    memcpy(summary->low, box.low, sizeof box.low);
    memcpy(summary->high, box.high, sizeof box.high);
    qsort(sizes, mesh->element_count, sizeof *sizes, ascending);
    summary->median_size = sizes[mesh->element_count / 2];
    free(sizes);
    free(is_counted);
    return PYRDG_OK;
}
