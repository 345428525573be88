/* Elementary and reverse functions. They are in libivalmath: `pkg-config --libs ivalmath`.
 *
 * All are tightest. Points outside the domain are ignored, and make the decoration trv.
 * The caller's MPFR exponent range, flags and defaults neither matter nor change. */
#ifndef IVAL_MATH_H
#define IVAL_MATH_H

#include <ival.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* ---- Constants ---- */

ival_t ival_pi(void);
ival_t ival_e(void);

ivald_t ivald_pi(void);
ivald_t ivald_e(void);

/* ---- Powers. pow is defined for x > 0, and for x = 0 with y > 0; rootn for n != 0. ---- */

ival_t ival_pown(ival_t x, long p);
ival_t ival_pow(ival_t x, ival_t y);
ival_t ival_rootn(ival_t x, long n);
ival_t ival_cbrt(ival_t x);
ival_t ival_rsqrt(ival_t x);
ival_t ival_hypot(ival_t x, ival_t y);

ivald_t ivald_pown(ivald_t x, long p);
ivald_t ivald_pow(ivald_t x, ivald_t y);
ivald_t ivald_rootn(ivald_t x, long n);
ivald_t ivald_cbrt(ivald_t x);
ivald_t ivald_rsqrt(ivald_t x);
ivald_t ivald_hypot(ivald_t x, ivald_t y);

/* ---- Exponentials and logarithms ---- */

ival_t ival_exp(ival_t x);
ival_t ival_exp2(ival_t x);
ival_t ival_exp10(ival_t x);
ival_t ival_expm1(ival_t x);
ival_t ival_log(ival_t x);
ival_t ival_log2(ival_t x);
ival_t ival_log10(ival_t x);
ival_t ival_logp1(ival_t x);

ivald_t ivald_exp(ivald_t x);
ivald_t ivald_exp2(ivald_t x);
ivald_t ivald_exp10(ivald_t x);
ivald_t ivald_expm1(ivald_t x);
ivald_t ivald_log(ivald_t x);
ivald_t ivald_log2(ivald_t x);
ivald_t ivald_log10(ivald_t x);
ivald_t ivald_logp1(ivald_t x);

/* ---- Trigonometric functions. sin_pi(x) is sin(pi x), and cos_pi(x) is cos(pi x). ---- */

ival_t ival_sin(ival_t x);
ival_t ival_cos(ival_t x);
ival_t ival_tan(ival_t x);
ival_t ival_sec(ival_t x);
ival_t ival_csc(ival_t x);
ival_t ival_cot(ival_t x);
ival_t ival_sin_pi(ival_t x);
ival_t ival_cos_pi(ival_t x);
ival_t ival_asin(ival_t x);
ival_t ival_acos(ival_t x);
ival_t ival_atan(ival_t x);
ival_t ival_atan2(ival_t y, ival_t x);

ivald_t ivald_sin(ivald_t x);
ivald_t ivald_cos(ivald_t x);
ivald_t ivald_tan(ivald_t x);
ivald_t ivald_sec(ivald_t x);
ivald_t ivald_csc(ivald_t x);
ivald_t ivald_cot(ivald_t x);
ivald_t ivald_sin_pi(ivald_t x);
ivald_t ivald_cos_pi(ivald_t x);
ivald_t ivald_asin(ivald_t x);
ivald_t ivald_acos(ivald_t x);
ivald_t ivald_atan(ivald_t x);
ivald_t ivald_atan2(ivald_t y, ivald_t x);

/* ---- Hyperbolic functions ---- */

ival_t ival_sinh(ival_t x);
ival_t ival_cosh(ival_t x);
ival_t ival_tanh(ival_t x);
ival_t ival_sech(ival_t x);
ival_t ival_csch(ival_t x);
ival_t ival_coth(ival_t x);
ival_t ival_asinh(ival_t x);
ival_t ival_acosh(ival_t x);
ival_t ival_atanh(ival_t x);

ivald_t ivald_sinh(ivald_t x);
ivald_t ivald_cosh(ivald_t x);
ivald_t ivald_tanh(ivald_t x);
ivald_t ivald_sech(ivald_t x);
ivald_t ivald_csch(ivald_t x);
ivald_t ivald_coth(ivald_t x);
ivald_t ivald_asinh(ivald_t x);
ivald_t ivald_acosh(ivald_t x);
ivald_t ivald_atanh(ivald_t x);

/* ---- Special functions. gamma has poles at 0, -1, -2 and so on; lgamma is its logarithm, and is
 * defined for x > 0. ---- */

ival_t ival_erf(ival_t x);
ival_t ival_erfc(ival_t x);
ival_t ival_gamma(ival_t x);
ival_t ival_lgamma(ival_t x);

ivald_t ivald_erf(ivald_t x);
ivald_t ivald_erfc(ivald_t x);
ivald_t ivald_gamma(ivald_t x);
ivald_t ivald_lgamma(ivald_t x);

/* ---- Array forms: on n elements. out may be an operand, but may not overlap one otherwise. ----
 */

void ival_pown_n(ival_t *out, const ival_t *x, long p, size_t n);
void ival_pow_n(ival_t *out, const ival_t *x, const ival_t *y, size_t n);
void ival_rootn_n(ival_t *out, const ival_t *x, long p, size_t n);
void ival_cbrt_n(ival_t *out, const ival_t *x, size_t n);
void ival_rsqrt_n(ival_t *out, const ival_t *x, size_t n);
void ival_hypot_n(ival_t *out, const ival_t *x, const ival_t *y, size_t n);
void ival_exp_n(ival_t *out, const ival_t *x, size_t n);
void ival_exp2_n(ival_t *out, const ival_t *x, size_t n);
void ival_exp10_n(ival_t *out, const ival_t *x, size_t n);
void ival_expm1_n(ival_t *out, const ival_t *x, size_t n);
void ival_log_n(ival_t *out, const ival_t *x, size_t n);
void ival_log2_n(ival_t *out, const ival_t *x, size_t n);
void ival_log10_n(ival_t *out, const ival_t *x, size_t n);
void ival_logp1_n(ival_t *out, const ival_t *x, size_t n);
void ival_sin_n(ival_t *out, const ival_t *x, size_t n);
void ival_cos_n(ival_t *out, const ival_t *x, size_t n);
void ival_tan_n(ival_t *out, const ival_t *x, size_t n);
void ival_sec_n(ival_t *out, const ival_t *x, size_t n);
void ival_csc_n(ival_t *out, const ival_t *x, size_t n);
void ival_cot_n(ival_t *out, const ival_t *x, size_t n);
void ival_sin_pi_n(ival_t *out, const ival_t *x, size_t n);
void ival_cos_pi_n(ival_t *out, const ival_t *x, size_t n);
void ival_asin_n(ival_t *out, const ival_t *x, size_t n);
void ival_acos_n(ival_t *out, const ival_t *x, size_t n);
void ival_atan_n(ival_t *out, const ival_t *x, size_t n);
void ival_atan2_n(ival_t *out, const ival_t *y, const ival_t *x, size_t n);
void ival_sinh_n(ival_t *out, const ival_t *x, size_t n);
void ival_cosh_n(ival_t *out, const ival_t *x, size_t n);
void ival_tanh_n(ival_t *out, const ival_t *x, size_t n);
void ival_sech_n(ival_t *out, const ival_t *x, size_t n);
void ival_csch_n(ival_t *out, const ival_t *x, size_t n);
void ival_coth_n(ival_t *out, const ival_t *x, size_t n);
void ival_asinh_n(ival_t *out, const ival_t *x, size_t n);
void ival_acosh_n(ival_t *out, const ival_t *x, size_t n);
void ival_atanh_n(ival_t *out, const ival_t *x, size_t n);
void ival_erf_n(ival_t *out, const ival_t *x, size_t n);
void ival_erfc_n(ival_t *out, const ival_t *x, size_t n);
void ival_gamma_n(ival_t *out, const ival_t *x, size_t n);
void ival_lgamma_n(ival_t *out, const ival_t *x, size_t n);

/* ---- Reverse functions ----
 * The hull of the t in x for which f(t) lies in c. For rev1 that is f(t, b), and for rev2
 * f(a, t), with some member of b or a. Decorated results are trv. */

ival_t ival_pown_rev(ival_t c, ival_t x, long p);
ival_t ival_sin_rev(ival_t c, ival_t x);
ival_t ival_cos_rev(ival_t c, ival_t x);
ival_t ival_tan_rev(ival_t c, ival_t x);
ival_t ival_cosh_rev(ival_t c, ival_t x);
ival_t ival_pow_rev1(ival_t b, ival_t c, ival_t x);
ival_t ival_pow_rev2(ival_t a, ival_t c, ival_t x);
ival_t ival_atan2_rev1(ival_t b, ival_t c, ival_t x);
ival_t ival_atan2_rev2(ival_t a, ival_t c, ival_t x);

ivald_t ivald_pown_rev(ivald_t c, ivald_t x, long p);
ivald_t ivald_sin_rev(ivald_t c, ivald_t x);
ivald_t ivald_cos_rev(ivald_t c, ivald_t x);
ivald_t ivald_tan_rev(ivald_t c, ivald_t x);
ivald_t ivald_cosh_rev(ivald_t c, ivald_t x);
ivald_t ivald_pow_rev1(ivald_t b, ivald_t c, ivald_t x);
ivald_t ivald_pow_rev2(ivald_t a, ivald_t c, ivald_t x);
ivald_t ivald_atan2_rev1(ivald_t b, ivald_t c, ivald_t x);
ivald_t ivald_atan2_rev2(ivald_t a, ivald_t c, ivald_t x);

/* ---- Threads ---- */

/* MPFR caches constants such as pi for each thread. A thread that has used this library calls
 * this before it ends, or leaks them. It is harmless at any other time. */
void ival_free_cache(void);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
