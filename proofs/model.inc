/* The model of the arithmetic: an operation gives its exact result times 1 + d, with |d| <= U.
 *
 * That covers the four rounding modes at once, any mixture of them, and so also what a compiler
 * does when it folds constants or moves a sign. It leaves out underflow; see estimate.h.
 *
 * It also looks the same at every scale. So a script may divide each quantity that adds into a
 * result by one positive unit, and what it then proves of absolute errors holds in that unit. */
#include "coefficients.h"
#include "domains.h"
#include "error_bounds.h"
#include "ranges.h"

#define add add_rel<52>
#define mul mul_rel<52>
#define fused fma_rel<52>

/* The parts that fused_sum() and ordered_sum() give for an exact sum S: the high part is rounded by
 * d, and the low part is the exact rest, rounded by e. */
#define HIGH(S, d) ((S) + (S) * d)
#define REST(S, d) (-((S) * d))
#define LOW(S, d, e) (REST(S, d) * (1 + e))
