/* The DG operator in strong form, by plain quadrature in a basis of its own. It finds a neighbour's
 * trace by position, so it knows nothing of face orientations. */
#ifndef PYRDG_TESTS_MATH_PLAIN_OPERATOR_H
#define PYRDG_TESTS_MATH_PLAIN_OPERATOR_H

#include "pyrdg.h"

/* How far the solver's rate of a random state is from that operator's, relatively. With materials,
 * element e is of material e % 2. At most one boundary condition may be given. */
double distance_from_plain_operator(const pyrdg_mesh *mesh, const pyrdg_config *config);

#endif
