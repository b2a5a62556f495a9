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

static pyrdg_status sound_speed(const element_view *view, double *speed, pyrdg_error *error) {
    (void)error;
    const pyrdg_material *material = &view->settings->materials[view->element->material];
    *speed = sqrt(material->bulk_modulus) / sqrt(material->density);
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
            [PYRDG_PYRAMID] = {1.4, 0.8, 0.53, 0.37, 0.27, 0.21, 0.17, 0.14},
            [PYRDG_HEX] = {1.3, 0.65, 0.39, 0.26, 0.18, 0.14, 0.108, 0.086},
            [PYRDG_WEDGE] = {1.3, 0.65, 0.39, 0.26, 0.18, 0.14, 0.108, 0.086},
            [PYRDG_TET] = {1.4, 0.8, 0.53, 0.37, 0.27, 0.21, 0.17, 0.14},
        },
    .check = check,
    .template_name = template_name,
    .speed = sound_speed,
    .parameters = fill_parameters,
    .energy_weights = energy_weights,
};
