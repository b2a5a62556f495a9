/* Collects vertices, elements and groups from any source, then checks and connects them. */
#ifndef PYRDG_MESH_BUILDER_H
#define PYRDG_MESH_BUILDER_H

#include "mesh/index_map.h"
#include "mesh/mesh.h"

enum { NO_VERTEX = -1, MAX_GROUPS_PER_ELEMENT = 256 };

typedef struct {
    int32_t vertices[4]; /* the last is NO_VERTEX on a triangle */
    int32_t membership;
} surface_element;

typedef struct {
    pyrdg_mesh *mesh;
    const pyrdg_log *log;
    pyrdg_error *error;
    size_t surface_count;
    surface_element *surfaces;
    size_t vertex_capacity, element_capacity, surface_capacity;
    size_t group_capacity, membership_capacity;
    index_map group_by_number;
    index_map membership_with_group;
} mesh_builder;

/* Follow this with builder_end, even if it fails. */
pyrdg_status builder_begin(mesh_builder *builder, const char *name, const pyrdg_log *log,
                           pyrdg_error *error);
/* Hands over the mesh if `status` is good, frees the rest, and returns `status`. */
pyrdg_status builder_end(mesh_builder *builder, pyrdg_status status, pyrdg_mesh **mesh);

/* Makes room for one more item in an array of `count`. `array` is the address of its pointer. */
pyrdg_status array_make_room(void *array, size_t item_size, size_t count, size_t *capacity,
                             pyrdg_error *error);

pyrdg_status builder_add_vertex(mesh_builder *builder, const double point[3]);
pyrdg_status builder_add_element(mesh_builder *builder, pyrdg_shape shape, int64_t tag,
                                 const int32_t *vertices, int32_t membership);
pyrdg_status builder_add_surface(mesh_builder *builder, const surface_element *surface);

pyrdg_status builder_name_group(mesh_builder *builder, int dimension, int number, const char *name,
                                size_t length);
/* Adds a physical group to a membership. Number 0 is no group. */
pyrdg_status builder_join_group(mesh_builder *builder, int dimension, int number,
                                int32_t *membership);
pyrdg_status builder_join_membership(mesh_builder *builder, int32_t other, int32_t *membership);

/* The last two steps, in order. */
pyrdg_status builder_orient(mesh_builder *builder);
pyrdg_status builder_connect(mesh_builder *builder);

/* Part of builder_connect: volumes come first, by number, and members are counted. */
pyrdg_status builder_sort_groups(mesh_builder *builder);

typedef enum { ELEMENT_SOUND, ELEMENT_MIRRORED, ELEMENT_FOLDED, ELEMENT_FLAT } element_condition;

element_condition mesh_element_condition(const pyrdg_mesh *mesh, size_t element);
/* A warped wedge's quadrature singles out its edge from vertex 2 to 5. This puts the vertex with
 * the least coordinates on that edge, so that results do not depend on how a file lists vertices.
 */
void mesh_align_warped_wedges(pyrdg_mesh *mesh);
void mesh_count_members(pyrdg_mesh *mesh);

/* Such as "pyramid 17 at (0.5, 0, 1)", for messages. */
typedef struct {
    char text[160];
} label;

label label_of_point(const double point[3]);
label label_of_element(const pyrdg_mesh *mesh, size_t element);

#endif
