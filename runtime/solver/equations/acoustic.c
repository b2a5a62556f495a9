/* dp/dt / kappa + div u = f,  rho du/dt + grad p = 0. */
#include <math.h>

#include "solver/equation.h"

static double impedance_of(const pyrdg_material *material) {
    return sqrt(material->density) * sqrt(material->bulk_modulus);
}

static pyrdg_status check(const pyrdg_config *config, pyrdg_error *error) {
    const double *velocity = config->velocity;
    if (config->velocity_field.evaluate != NULL || velocity[0] != 0 || velocity[1] != 0 ||
        velocity[2] != 0) {
        return REFUSE(error, "the acoustic equation takes no velocity; remove it, or choose "
                             "advection");
    }
    return PYRDG_OK;
}

static const char *template_name(const pyrdg_config *config) {
    (void)config;
    return "acoustic";
}

static pyrdg_status face_flows(const element_view *view, double *flows, pyrdg_error *error) {
    (void)error;
    const element_geometry *geometry = &view->element->geometry;
    const pyrdg_material *material = &view->settings->materials[view->element->material];
    const double speed = sqrt(material->bulk_modulus) / sqrt(material->density);
    for (int face = 0; face < shape_of(geometry->shape)->face_count; ++face) {
        flows[face] = speed * geometry_face_area(geometry, face);
    }
    return PYRDG_OK;
}

/* Z' / (Z + Z'), where Z' is the impedance across the face, then alpha. */
static void face_parameters(const element_view *view, const part_face *face, double impedance,
                            double values[2]) {
    values[1] = view->config->alpha;
    if (face->neighbour != NO_NEIGHBOUR) {
        const double other = impedance_of(&view->settings->materials[face->setting]);
        values[0] = other / (impedance + other);
        return;
    }
    const pyrdg_boundary *wall = &view->settings->boundaries[face->setting];
    if (wall->kind == PYRDG_FREE || wall->kind == PYRDG_RIGID) {
        values[0] = wall->kind == PYRDG_RIGID;
        return;
    }
    const double other = wall->kind == PYRDG_IMPEDANCE ? wall->impedance : impedance;
    values[0] = other / (impedance + other);
    values[1] = 1;
}

static pyrdg_status fill_parameters(const element_view *view, const element_parameters *parameters,
                                    pyrdg_error *error) {
    (void)error;
    const part_element *element = view->element;
    const pyrdg_material *material = &view->settings->materials[element->material];
    const double impedance = impedance_of(material);
    parameters->element[0] = material->bulk_modulus;
    parameters->element[1] = 1 / material->density;
    parameters->element[2] = impedance;
    for (int face = 0; face < shape_of(element->geometry.shape)->face_count; ++face) {
        face_parameters(view, &element->faces[face], impedance, parameters->face[face]);
    }
    return PYRDG_OK;
}

static void energy_weights(const pyrdg_material *material, double *weights) {
    weights[0] = 1 / material->bulk_modulus;
    weights[1] = weights[2] = weights[3] = material->density;
}

const equation acoustic_equation = {
    .name = "acoustic",
    .fields = 4,
    .field_names = {"p", "ux", "uy", "uz"},
    .has_materials = true,
    .first_boundary = PYRDG_FREE,
    .last_boundary = PYRDG_IMPEDANCE,
    .courant =
        {
            [PYRDG_PYRAMID] = {0.698, 0.408, 0.264, 0.185, 0.135, 0.103, 0.081, 0.0655},
            [PYRDG_HEX] = {1.23, 0.645, 0.4, 0.276, 0.197, 0.148, 0.115, 0.092},
            [PYRDG_WEDGE] = {1.17, 0.675, 0.45, 0.305, 0.225, 0.169, 0.131, 0.105},
            [PYRDG_TET] = {1.26, 0.759, 0.547, 0.391, 0.285, 0.217, 0.171, 0.138},
        },
    .check = check,
    .template_name = template_name,
    .face_flows = face_flows,
    .parameters = fill_parameters,
    .energy_weights = energy_weights,
};
