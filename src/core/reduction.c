/* Reductions of numbers. Terms are added without error, then rounded once. */
#include "core/accumulator.h"

double ival_dot(const double *a, const double *b, size_t n, ival_rounding_t r)
{
    accumulator_t sum = {0};
    for (size_t i = 0; i < n; i++) {
        make_room(&sum, i);
        add_product(&sum, a[i], b[i]);
    }
    return ival__rounded_total(&sum, r);
}

double ival_sum_square(const double *v, size_t n, ival_rounding_t r)
{
    return ival_dot(v, v, n, r);
}

double ival_sum(const double *v, size_t n, ival_rounding_t r)
{
    accumulator_t sum = {0};
    for (size_t i = 0; i < n; i++) {
        make_room(&sum, i);
        add_term(&sum, v[i]);
    }
    return ival__rounded_total(&sum, r);
}

double ival_sum_abs(const double *v, size_t n, ival_rounding_t r)
{
    accumulator_t sum = {0};
    for (size_t i = 0; i < n; i++) {
        make_room(&sum, i);
        add_term(&sum, fabs(v[i]));
    }
    return ival__rounded_total(&sum, r);
}
