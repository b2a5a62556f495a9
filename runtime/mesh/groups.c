/* Physical groups, and the sets of them that elements and faces belong to. */
#include <stdlib.h>
#include <string.h>

#include "mesh/builder.h"

static pyrdg_status find_or_add_group(mesh_builder *builder, int dimension, int number,
                                      int32_t *group) {
    pyrdg_mesh *mesh = builder->mesh;
    const uint64_t key = key_of_pair(dimension, number);
    *group = index_map_get(&builder->group_by_number, key);
    if (*group != NO_INDEX) {
        return PYRDG_OK;
    }
    TRY(array_make_room(&mesh->groups, sizeof *mesh->groups, mesh->group_count,
                        &builder->group_capacity, builder->error));
    *group = (int32_t)mesh->group_count++;
    mesh->groups[*group] = (pyrdg_group){.dimension = dimension, .number = number};
    return index_map_set(&builder->group_by_number, key, *group, builder->error);
}

pyrdg_status builder_name_group(mesh_builder *builder, int dimension, int number, const char *name,
                                size_t length) {
    int32_t index = 0;
    TRY(find_or_add_group(builder, dimension, number, &index));
    pyrdg_group *group = &builder->mesh->groups[index];
    free((char *)group->name);
    group->name = strndup(name, length);
    return group->name == NULL ? OUT_OF_MEMORY(builder->error) : PYRDG_OK;
}

static pyrdg_status add_membership(mesh_builder *builder, mesh_membership smaller, int32_t group) {
    pyrdg_mesh *mesh = builder->mesh;
    if (smaller.count == MAX_GROUPS_PER_ELEMENT) {
        return REFUSE(builder->error, "an element is in more than the limit of %d physical groups",
                      MAX_GROUPS_PER_ELEMENT);
    }
    TRY(array_make_room(&mesh->memberships, sizeof smaller, mesh->membership_count,
                        &builder->membership_capacity, builder->error));
    int32_t *groups = malloc((smaller.count + 1) * sizeof *groups);
    if (groups == NULL) {
        return OUT_OF_MEMORY(builder->error);
    }
    for (size_t i = 0; i < smaller.count; ++i) {
        groups[i] = smaller.groups[i];
    }
    groups[smaller.count] = group;
    mesh->memberships[mesh->membership_count++] = (mesh_membership){smaller.count + 1, groups};
    return PYRDG_OK;
}

static pyrdg_status join(mesh_builder *builder, int32_t group, int32_t *membership) {
    const mesh_membership present = builder->mesh->memberships[*membership];
    for (size_t i = 0; i < present.count; ++i) {
        if (present.groups[i] == group) {
            return PYRDG_OK;
        }
    }
    const uint64_t key = key_of_pair(*membership, group);
    *membership = index_map_get(&builder->membership_with_group, key);
    if (*membership != NO_INDEX) {
        return PYRDG_OK;
    }
    *membership = (int32_t)builder->mesh->membership_count;
    TRY(add_membership(builder, present, group));
    return index_map_set(&builder->membership_with_group, key, *membership, builder->error);
}

pyrdg_status builder_join_group(mesh_builder *builder, int dimension, int number,
                                int32_t *membership) {
    if (number == 0) {
        return PYRDG_OK;
    }
    int32_t group = 0;
    TRY(find_or_add_group(builder, dimension, number, &group));
    return join(builder, group, membership);
}

pyrdg_status builder_join_membership(mesh_builder *builder, int32_t other, int32_t *membership) {
    if (*membership == 0 || *membership == other) {
        *membership = other;
        return PYRDG_OK;
    }
    const mesh_membership added = builder->mesh->memberships[other];
    for (size_t i = 0; i < added.count; ++i) {
        TRY(join(builder, added.groups[i], membership));
    }
    return PYRDG_OK;
}

static void count_member(pyrdg_mesh *mesh, int32_t membership) {
    const mesh_membership *set = &mesh->memberships[membership];
    for (size_t i = 0; i < set->count; ++i) {
        ++mesh->groups[set->groups[i]].members;
    }
}

void mesh_count_members(pyrdg_mesh *mesh) {
    for (size_t g = 0; g < mesh->group_count; ++g) {
        mesh->groups[g].members = 0;
    }
    for (size_t e = 0; e < mesh->element_count; ++e) {
        count_member(mesh, mesh->elements[e].membership);
        for (int face = 0; face < MAX_FACES; ++face) {
            count_member(mesh, mesh->elements[e].faces[face].membership);
        }
    }
}

static int volumes_first_then_by_number(const void *first, const void *second) {
    const pyrdg_group *x = first;
    const pyrdg_group *y = second;
    if (x->dimension != y->dimension) {
        return y->dimension - x->dimension;
    }
    return (x->number > y->number) - (x->number < y->number);
}

pyrdg_status builder_sort_groups(mesh_builder *builder) {
    pyrdg_mesh *mesh = builder->mesh;
    if (mesh->group_count == 0) {
        return PYRDG_OK;
    }
    int32_t *new_index = calloc(mesh->group_count, sizeof *new_index);
    if (new_index == NULL) {
        return OUT_OF_MEMORY(builder->error);
    }
    qsort(mesh->groups, mesh->group_count, sizeof *mesh->groups, volumes_first_then_by_number);
    for (size_t g = 0; g < mesh->group_count; ++g) {
        const uint64_t key = key_of_pair(mesh->groups[g].dimension, mesh->groups[g].number);
        new_index[index_map_get(&builder->group_by_number, key)] = (int32_t)g;
    }
    for (size_t m = 0; m < mesh->membership_count; ++m) {
        const mesh_membership *set = &mesh->memberships[m];
        for (size_t i = 0; i < set->count; ++i) {
            set->groups[i] = new_index[set->groups[i]];
        }
    }
    free(new_index);
    mesh_count_members(mesh);
    return PYRDG_OK;
}
