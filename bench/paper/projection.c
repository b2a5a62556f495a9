/* Study 3: L2 projection on the semi-nodal basis, and on LSC-DG's rational basis over sqrt(J). */
#include <gsl/gsl_blas.h>
#include <gsl/gsl_math.h>

#include "bench/paper/studies.h"
#include "mesh/mesh.h"

/* Neither cosh nor sqrt(J) is a polynomial. */
enum { EXTRA_POINTS = 5 };

typedef struct {
    gauss_rule rule;
    semi_nodes nodes;
    gsl_matrix *semi_nodal, *rational;
    gsl_vector *target, *weights, *work, *coefficients;
} projector;

static void projector_open(projector *self, int order) {
    self->rule = gauss_legendre(order + EXTRA_POINTS);
    semi_nodal_nodes(order, &self->nodes);
    self->semi_nodal = semi_nodal_table(order, &self->rule);
    self->rational = orthonormal_table(PYRDG_PYRAMID, order, &self->rule, NO_DERIVATIVE);
    self->target = gsl_vector_alloc(gauss_cube_count(&self->rule));
    self->weights = gsl_vector_alloc(self->target->size);
    self->work = gsl_vector_alloc(self->target->size);
    self->coefficients = gsl_vector_alloc(self->nodes.count);
}

static void projector_close(projector *self) {
    gsl_matrix_free(self->semi_nodal);
    gsl_matrix_free(self->rational);
    gsl_vector_free(self->target);
    gsl_vector_free(self->weights);
    gsl_vector_free(self->work);
    gsl_vector_free(self->coefficients);
}

static void take_moments(projector *self, const gsl_matrix *basis) {
    gsl_vector_memcpy(self->work, self->target);
    gsl_vector_mul(self->work, self->weights);
    gsl_blas_dgemv(CblasTrans, 1, basis, self->work, 0, self->coefficients);
}

static double squared_error(projector *self, const gsl_matrix *basis) {
    double sum = 0;
    gsl_vector_memcpy(self->work, self->target);
    gsl_blas_dgemv(CblasNoTrans, -1, basis, self->coefficients, 1, self->work);
    gsl_vector_mul(self->work, self->work);
    gsl_blas_ddot(self->work, self->weights, &sum);
    return sum;
}

static double semi_nodal_squared_error(projector *self, const element_geometry *pyramid) {
    for (size_t point = 0; point < self->target->size; ++point) {
        double cube[3];
        const double weight = gauss_cube_point(&self->rule, point, cube);
        const mapped_point at = map_point(pyramid, cube);
        self->target->data[point] = cosh(at.point[0] + at.point[1] + at.point[2]);
        self->weights->data[point] = weight * at.determinant;
    }
    take_moments(self, self->semi_nodal);
    for (size_t i = 0; i < self->nodes.count; ++i) {
        self->coefficients->data[i] /=
            self->nodes.at[i].weight *
            pyramid_jacobian(pyramid, self->nodes.at[i].a, self->nodes.at[i].b);
    }
    return squared_error(self, self->semi_nodal);
}

/* LSC-DG projects f sqrt(J) on the reference pyramid. Takes f and J from the call above. */
static double lsc_squared_error(projector *self) {
    for (size_t point = 0; point < self->target->size; ++point) {
        double cube[3];
        const double weight = gauss_cube_point(&self->rule, point, cube);
        const double reference = weight * collapse_factor(PYRDG_PYRAMID, cube);
        self->target->data[point] *= sqrt(self->weights->data[point] / reference);
        self->weights->data[point] = reference;
    }
    take_moments(self, self->rational);
    return squared_error(self, self->rational);
}

static void add_pyramid(projector *self, const element_geometry *pyramid, projection_errors *sum) {
    sum->semi_nodal = hypot(sum->semi_nodal, sqrt(semi_nodal_squared_error(self, pyramid)));
    sum->lsc = hypot(sum->lsc, sqrt(lsc_squared_error(self)));
}

projection_errors project_on_pyramid(const element_geometry *pyramid, int order) {
    projector self;
    projection_errors errors = {0};
    projector_open(&self, order);
    add_pyramid(&self, pyramid, &errors);
    projector_close(&self);
    return errors;
}

pyrdg_status project_on_box(int cells, double warp, int order, projection_errors *errors,
                            pyrdg_error *error) {
    pyrdg_mesh *mesh = NULL;
    TRY(pyrdg_mesh_box(cells, warp, "pyramid", &mesh, error));
    projector self;
    projector_open(&self, order);
    *errors = (projection_errors){0};
    for (size_t element = 0; element < mesh->element_count; ++element) {
        const element_geometry pyramid = mesh_element_geometry(mesh, element);
        add_pyramid(&self, &pyramid, errors);
    }
    projector_close(&self);
    pyrdg_mesh_destroy(mesh);
    return PYRDG_OK;
}
