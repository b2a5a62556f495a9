#include "solver/equation.h"

static const equation *const equations[] = {
    [PYRDG_ACOUSTIC] = &acoustic_equation,
    [PYRDG_ADVECTION] = &advection_equation,
};

const equation *equation_of(pyrdg_equation which) {
    /* NOLINTNEXTLINE(bugprone-sizeof-expression) */
    return (size_t)which < sizeof equations / sizeof equations[0] ? equations[which] : NULL;
}

int pyrdg_field_count(pyrdg_equation which) {
    const equation *found = equation_of(which);
    return found != NULL ? found->fields : 0;
}

const char *pyrdg_field_name(pyrdg_equation which, int field) {
    const bool exists = field >= 0 && field < pyrdg_field_count(which);
    return exists ? equation_of(which)->field_names[field] : NULL;
}
