/* ival: IEEE 1788 interval arithmetic, set-based flavor, with binary64 bounds.
 *
 * Every interval result contains the true value and is the tightest that does. Results do not
 * depend on the locale or on the floating-point modes, and those are left as found.
 * No trap on invalid operation, division by zero or overflow fires in a call, unless you pass a
 * signalling NaN.
 * Every function is thread-safe, and none prints or exits. */
#ifndef IVAL_H
#define IVAL_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define IVAL_VERSION_MAJOR 0
#define IVAL_VERSION_MINOR 3
#define IVAL_VERSION_PATCH 0

#define IVAL_MAX_TEXT 1048576 /* bytes in a literal */
#define IVAL_MAX_DIGITS 767   /* significant digits that hold any double exactly */
#define IVAL_TEXT_SIZE 64     /* a buffer for exact text, or for text of up to 17 digits */
#define IVAL_BYTES 16         /* the interchange encoding of a bare interval */
#define IVALD_BYTES 17        /* the same of a decorated one */

/* ---- Types ---- */

/* The reals from lo to hi, where lo <= hi, lo < +inf and hi > -inf; or Empty, which is stored as
 * {+inf, -inf}. In results a zero lo is -0 and a zero hi is +0; operands may have either sign.
 * Any other pair is no interval, and results computed from it mean nothing. */
typedef struct {
    double lo, hi;
} ival_t;

typedef enum { IVAL_ILL = 0, IVAL_TRV = 4, IVAL_DEF = 8, IVAL_DAC = 12, IVAL_COM = 16 } ival_dec_t;

/* NaI is stored as Empty with IVAL_ILL. */
typedef struct {
    ival_t bare;
    ival_dec_t dec;
} ivald_t;

typedef enum {
    IVAL_ROUND_NEAREST, /* ties to even */
    IVAL_ROUND_DOWN,
    IVAL_ROUND_UP,
    IVAL_ROUND_TOWARD_ZERO
} ival_rounding_t;

typedef enum { IVAL_BIG_ENDIAN, IVAL_LITTLE_ENDIAN } ival_byte_order_t;

typedef enum {
    IVAL_OVERLAP_BOTH_EMPTY,
    IVAL_OVERLAP_FIRST_EMPTY,
    IVAL_OVERLAP_SECOND_EMPTY,
    IVAL_OVERLAP_BEFORE,
    IVAL_OVERLAP_MEETS,
    IVAL_OVERLAP_OVERLAPS,
    IVAL_OVERLAP_STARTS,
    IVAL_OVERLAP_CONTAINED_BY,
    IVAL_OVERLAP_FINISHES,
    IVAL_OVERLAP_EQUALS,
    IVAL_OVERLAP_FINISHED_BY,
    IVAL_OVERLAP_CONTAINS,
    IVAL_OVERLAP_STARTED_BY,
    IVAL_OVERLAP_OVERLAPPED_BY,
    IVAL_OVERLAP_MET_BY,
    IVAL_OVERLAP_AFTER,
    IVAL_OVERLAP_UNDEFINED /* an operand is NaI */
} ival_overlap_t;

/* ---- Errors ---- */

typedef enum {
    IVAL_OK,
    IVAL_UNDEFINED_OPERATION,
    IVAL_POSSIBLY_UNDEFINED_OPERATION,
    IVAL_INTVL_PART_OF_NAI,
    IVAL_INVALID_OPERAND
} ival_signal_t;

/* Why a call signalled. Values never change; later versions may add more at the end. */
typedef enum {
    IVAL_CAUSE_NONE,

    /* Limits */
    IVAL_CAUSE_NO_MEMORY,
    IVAL_CAUSE_TOO_LONG,
    IVAL_CAUSE_EXPONENT_LIMIT,
    IVAL_CAUSE_UNDECIDED_ORDER,

    /* Syntax */
    IVAL_CAUSE_NO_TEXT,
    IVAL_CAUSE_UNEXPECTED_CHARACTER,
    IVAL_CAUSE_MISPLACED_SPACE,
    IVAL_CAUSE_TRAILING_TEXT,
    IVAL_CAUSE_EXPECTED_INTERVAL,
    IVAL_CAUSE_EXPECTED_NUMBER,
    IVAL_CAUSE_EXPECTED_INTEGER,
    IVAL_CAUSE_EXPECTED_BRACKET,
    IVAL_CAUSE_TOO_MANY_BOUNDS,
    IVAL_CAUSE_MALFORMED_NUMBER,
    IVAL_CAUSE_MALFORMED_EXPONENT,
    IVAL_CAUSE_HEX_WITHOUT_EXPONENT,
    IVAL_CAUSE_MALFORMED_RATIONAL,
    IVAL_CAUSE_ZERO_DENOMINATOR,
    IVAL_CAUSE_MALFORMED_UNCERTAIN,
    IVAL_CAUSE_MALFORMED_MIDPOINT,
    IVAL_CAUSE_SIGNED_RADIUS,
    IVAL_CAUSE_BRACKETED_UNCERTAIN,
    IVAL_CAUSE_UNKNOWN_DECORATION,
    IVAL_CAUSE_MISSING_DECORATION,
    IVAL_CAUSE_UNEXPECTED_DECORATION,
    IVAL_CAUSE_BARE_NAI,

    /* Other notations */
    IVAL_CAUSE_PLAIN_NUMBER,
    IVAL_CAUSE_CONCISE_NOTATION,
    IVAL_CAUSE_PLUS_MINUS,
    IVAL_CAUSE_WRONG_SEPARATOR,
    IVAL_CAUSE_DECIMAL_COMMA,
    IVAL_CAUSE_OPEN_INTERVAL,
    IVAL_CAUSE_UNICODE_MINUS,
    IVAL_CAUSE_UNICODE_SPACE,
    IVAL_CAUSE_UNICODE_INFINITY,
    IVAL_CAUSE_FORTRAN_EXPONENT,
    IVAL_CAUSE_SEVERAL_LITERALS,

    /* Valid in the set-based flavor alone */
    IVAL_CAUSE_FLAVOR_INFINITY,
    IVAL_CAUSE_FLAVOR_EMPTY,
    IVAL_CAUSE_FLAVOR_NAI,
    IVAL_CAUSE_FLAVOR_DECORATION,

    /* Values */
    IVAL_CAUSE_REVERSED_BOUNDS,
    IVAL_CAUSE_LOWER_PLUS_INFINITY,
    IVAL_CAUSE_UPPER_MINUS_INFINITY,
    IVAL_CAUSE_NAN_BOUND,
    IVAL_CAUSE_UNBOUNDED_COM,
    IVAL_CAUSE_EMPTY_NOT_TRV,
    IVAL_CAUSE_ILL_DECORATION,
    IVAL_CAUSE_NAI_OPERAND,
    IVAL_CAUSE_INEXACT_BOUND,
    IVAL_CAUSE_INVALID_ENCODING,
    IVAL_CAUSE_INVALID_ARGUMENT,

    /* Texts with two readings, which ival_convert refuses */
    IVAL_CAUSE_AMBIGUOUS_SPACE,
    IVAL_CAUSE_AMBIGUOUS_COMMA,
    IVAL_CAUSE_AMBIGUOUS_THOUSANDS,
    IVAL_CAUSE_AMBIGUOUS_PAIR,
    IVAL_CAUSE_AMBIGUOUS_DASH,
    IVAL_CAUSE_AMBIGUOUS_DOTS,
    IVAL_CAUSE_AMBIGUOUS_EXPONENT,
    IVAL_CAUSE_AMBIGUOUS_UNCERTAINTY,
    IVAL_CAUSE_AMBIGUOUS_PERCENT,

    /* Other texts that ival_convert refuses */
    IVAL_CAUSE_OPEN_END,
    IVAL_CAUSE_NEGATIVE_RADIUS,
    IVAL_CAUSE_TRUNCATED_DIGITS,
    IVAL_CAUSE_UNDERSCORE_DIGITS,
    IVAL_CAUSE_SHARED_DIGITS,
    IVAL_CAUSE_EXPRESSION,
    IVAL_CAUSE_TEXT_AFTER_RADIUS,
    IVAL_CAUSE_TEXT_AFTER_UNCERTAINTY,
    IVAL_CAUSE_TEXT_AFTER_DECORATION,
    IVAL_CAUSE_AMBIGUOUS_GROUPING,
    IVAL_CAUSE_AMBIGUOUS_DIRECTION,

    /* Readings that ival_convert_with takes but doubts. The signal is IVAL_OK. */
    IVAL_CAUSE_DOUBTFUL_PERCENT,
    IVAL_CAUSE_DOUBTFUL_EXPONENT
} ival_cause_t;

/* A function that takes an `err` sets it on every call, unless it is NULL. */
typedef struct {
    ival_signal_t signal;
    ival_cause_t cause;
    size_t offset, length; /* the bytes at fault; length is 0 where something is missing */
} ival_error_t;

/* These return constant strings; a value outside the enumeration gives "unknown". */
const char *ival_cause_message(ival_cause_t cause);  /* "the denominator is zero" */
const char *ival_cause_name(ival_cause_t cause);     /* "zero-denominator" */
const char *ival_signal_name(ival_signal_t signal);  /* "UndefinedOperation" */
const char *ival_dec_name(ival_dec_t dec);           /* "com" */
const char *ival_overlap_name(ival_overlap_t state); /* "containedBy" */

/* ---- The library ---- */

const char *ival_version(void);

/* "avx512", "avx2", "fma" or "portable": the best that the CPU has, or that IVAL_BACKEND in the
 * environment allows. It is chosen on first use. All give the same bits. */
const char *ival_backend(void);

/* ---- Constructors (9.8). Failure gives Empty or NaI, and IVAL_UNDEFINED_OPERATION. ---- */

ival_t ival_empty(void);
ival_t ival_entire(void);
ival_t ival_from_nums(double lo, double hi, ival_error_t *err);
ival_t ival_from_text(const char *text, ival_error_t *err);
ival_t ival_from_textn(const char *text, size_t length, ival_error_t *err);

ivald_t ivald_empty(void);
ivald_t ivald_entire(void);
ivald_t ivald_nai(void);
ivald_t ivald_from_nums(double lo, double hi, ival_error_t *err);
ivald_t ivald_from_text(const char *text, ival_error_t *err);
ivald_t ivald_from_textn(const char *text, size_t length, ival_error_t *err);

/* The point x, which must be finite. */
ival_t ival_from_double(double x, ival_error_t *err);
ivald_t ivald_from_double(double x, ival_error_t *err);

/* The point n, or past 2^53 the doubles on either side of it. */
ival_t ival_from_int(long long n);
ivald_t ivald_from_int(long long n);

/* From mid - rad to mid + rad. mid must be finite and rad at least 0; it may be infinite. */
ival_t ival_from_mid_rad(double mid, double rad, ival_error_t *err);
ivald_t ivald_from_mid_rad(double mid, double rad, ival_error_t *err);

/* Rewrites another notation, such as "1.25 +/- 0.05" or "2.46802(13)e-5", as the literal with the
 * same exact value; a literal stays as it is. Like snprintf, it stores at most `size` bytes, the
 * NUL included, and returns the length of the whole literal. On failure that is 0, and the buffer
 * holds an empty string. A text that has two readings fails. */
size_t ival_convert(char *buffer, size_t size, const char *text, size_t length, ival_error_t *err);

/* The decimal mark of a text. The other of the two may group thousands. */
enum { IVAL_CONVERT_DECIMAL_COMMA = 1, IVAL_CONVERT_DECIMAL_POINT = 2 };

/* As ival_convert, with 0 or one of those options. With one, a literal or a number that differs
 * from the standard's only in its marks keeps its other bytes: "[1,5;2,5]" gives "[1.5,2.5]".
 * After a reading that is taken but doubtful, such as "61.20 +/- 1.35%", err has IVAL_OK with a
 * cause and its place. */
size_t ival_convert_with(char *buffer, size_t size, const char *text, size_t length,
                         unsigned options, ival_error_t *err);

/* ---- Decorations (9.6) ---- */

ivald_t ivald_new_dec(ival_t x);
ivald_t ivald_set_dec(ival_t x, ival_dec_t dec, ival_error_t *err);
ival_t ivald_interval_part(ivald_t x, ival_error_t *err);
ival_dec_t ivald_decoration_part(ivald_t x);

/* ---- Numeric functions (9.4). NaI gives NaN, as does Empty except in inf and sup. ---- */

double ival_inf(ival_t x);
double ival_sup(ival_t x);
double ival_mid(ival_t x);
double ival_wid(ival_t x);
double ival_rad(ival_t x);
double ival_mag(ival_t x);
double ival_mig(ival_t x);
void ival_mid_rad(double *mid, double *rad, ival_t x);

double ivald_inf(ivald_t x);
double ivald_sup(ivald_t x);
double ivald_mid(ivald_t x);
double ivald_wid(ivald_t x);
double ivald_rad(ivald_t x);
double ivald_mag(ivald_t x);
double ivald_mig(ivald_t x);
void ivald_mid_rad(double *mid, double *rad, ivald_t x);

/* ---- Boolean functions (9.5). With NaI all are false but ivald_is_nai. ---- */

bool ival_is_empty(ival_t x);
bool ival_is_entire(ival_t x);
bool ival_is_common_interval(ival_t x);
bool ival_is_singleton(ival_t x);
bool ival_is_member(double m, ival_t x);
bool ival_equal(ival_t a, ival_t b);
bool ival_subset(ival_t a, ival_t b);
bool ival_interior(ival_t a, ival_t b);
bool ival_disjoint(ival_t a, ival_t b);
bool ival_less(ival_t a, ival_t b);
bool ival_strict_less(ival_t a, ival_t b);
bool ival_precedes(ival_t a, ival_t b);
bool ival_strict_precedes(ival_t a, ival_t b);
ival_overlap_t ival_overlap(ival_t a, ival_t b);

bool ivald_is_empty(ivald_t x);
bool ivald_is_entire(ivald_t x);
bool ivald_is_common_interval(ivald_t x);
bool ivald_is_singleton(ivald_t x);
bool ivald_is_member(double m, ivald_t x);
bool ivald_equal(ivald_t a, ivald_t b);
bool ivald_subset(ivald_t a, ivald_t b);
bool ivald_interior(ivald_t a, ivald_t b);
bool ivald_disjoint(ivald_t a, ivald_t b);
bool ivald_less(ivald_t a, ivald_t b);
bool ivald_strict_less(ivald_t a, ivald_t b);
bool ivald_precedes(ivald_t a, ivald_t b);
bool ivald_strict_precedes(ivald_t a, ivald_t b);
ival_overlap_t ivald_overlap(ivald_t a, ivald_t b);

bool ivald_is_nai(ivald_t x);

/* ---- Arithmetic. Points outside the domain are ignored, and make the decoration trv. ---- */

ival_t ival_pos(ival_t x);
ival_t ival_neg(ival_t x);
ival_t ival_add(ival_t a, ival_t b);
ival_t ival_sub(ival_t a, ival_t b);
ival_t ival_mul(ival_t a, ival_t b);
ival_t ival_div(ival_t a, ival_t b);
ival_t ival_recip(ival_t x);
ival_t ival_sqr(ival_t x);
ival_t ival_sqrt(ival_t x);
ival_t ival_fma(ival_t a, ival_t b, ival_t c);

ivald_t ivald_pos(ivald_t x);
ivald_t ivald_neg(ivald_t x);
ivald_t ivald_add(ivald_t a, ivald_t b);
ivald_t ivald_sub(ivald_t a, ivald_t b);
ivald_t ivald_mul(ivald_t a, ivald_t b);
ivald_t ivald_div(ivald_t a, ivald_t b);
ivald_t ivald_recip(ivald_t x);
ivald_t ivald_sqr(ivald_t x);
ivald_t ivald_sqrt(ivald_t x);
ivald_t ivald_fma(ivald_t a, ivald_t b, ivald_t c);

/* The same on n elements. out may be an operand, but may not overlap one otherwise. */
void ival_neg_n(ival_t *out, const ival_t *x, size_t n);
void ival_add_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);
void ival_sub_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);
void ival_mul_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);
void ival_div_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);
void ival_recip_n(ival_t *out, const ival_t *x, size_t n);
void ival_sqr_n(ival_t *out, const ival_t *x, size_t n);
void ival_sqrt_n(ival_t *out, const ival_t *x, size_t n);
void ival_fma_n(ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c, size_t n);

/* ---- Absmax and integer functions ---- */

ival_t ival_abs(ival_t x);
ival_t ival_min(ival_t a, ival_t b);
ival_t ival_max(ival_t a, ival_t b);
ival_t ival_sign(ival_t x);
ival_t ival_ceil(ival_t x);
ival_t ival_floor(ival_t x);
ival_t ival_trunc(ival_t x);
ival_t ival_round_ties_to_even(ival_t x);
ival_t ival_round_ties_to_away(ival_t x);

ivald_t ivald_abs(ivald_t x);
ivald_t ivald_min(ivald_t a, ivald_t b);
ivald_t ivald_max(ivald_t a, ivald_t b);
ivald_t ivald_sign(ivald_t x);
ivald_t ivald_ceil(ivald_t x);
ivald_t ivald_floor(ivald_t x);
ivald_t ivald_trunc(ivald_t x);
ivald_t ivald_round_ties_to_even(ivald_t x);
ivald_t ivald_round_ties_to_away(ivald_t x);

/* The same on n elements. out may be an operand, but may not overlap one otherwise. */
void ival_abs_n(ival_t *out, const ival_t *x, size_t n);
void ival_min_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);
void ival_max_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);

/* ---- Set and cancellative operations. Decorated results are trv. ---- */

ival_t ival_intersection(ival_t a, ival_t b);
ival_t ival_convex_hull(ival_t a, ival_t b);
ival_t ival_cancel_minus(ival_t a, ival_t b);
ival_t ival_cancel_plus(ival_t a, ival_t b);

ivald_t ivald_intersection(ivald_t a, ivald_t b);
ivald_t ivald_convex_hull(ivald_t a, ivald_t b);
ivald_t ivald_cancel_minus(ivald_t a, ivald_t b);
ivald_t ivald_cancel_plus(ivald_t a, ivald_t b);

/* The same on n elements. out may be an operand, but may not overlap one otherwise. */
void ival_intersection_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);
void ival_convex_hull_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n);

/* ---- For solvers. Decorated results keep x's decoration, as far as their bounds permit. ---- */

/* Moves each bound outward by relative * (hi - lo) + absolute, where 0 * inf counts as 0.
 * A negative amount, or NaN, gives Empty or NaI. */
ival_t ival_inflate(ival_t x, double relative, double absolute);
ivald_t ivald_inflate(ivald_t x, double relative, double absolute);

/* The lower and the upper half, which share ival_mid(x). Both halves of Empty are Empty. */
void ival_bisect(ival_t out[2], ival_t x);
void ivald_bisect(ivald_t out[2], ivald_t x);

/* ---- Reverse operations ----
 * The hull of the t in x for which t * t, |t|, or t times some member of b lies in c.
 * Decorated results are trv. */

ival_t ival_sqr_rev(ival_t c, ival_t x);
ival_t ival_abs_rev(ival_t c, ival_t x);
ival_t ival_mul_rev(ival_t b, ival_t c, ival_t x);

ivald_t ivald_sqr_rev(ivald_t c, ivald_t x);
ivald_t ivald_abs_rev(ivald_t c, ivald_t x);
ivald_t ivald_mul_rev(ivald_t b, ivald_t c, ivald_t x);

/* c / b as two intervals in rising order, the unused ones Empty and last.
 * Where 0 is not in b, out[0] is decorated as a division. */
void ival_mul_rev_to_pair(ival_t out[2], ival_t b, ival_t c);
void ivald_mul_rev_to_pair(ivald_t out[2], ivald_t b, ivald_t c);

/* ---- Reductions: the exact result, rounded once ----
 * A NaN, inf - inf or 0 * inf gives NaN. An exact zero is +0, or -0 when rounding down. */

double ival_sum(const double *v, size_t n, ival_rounding_t r);
double ival_sum_abs(const double *v, size_t n, ival_rounding_t r);
double ival_sum_square(const double *v, size_t n, ival_rounding_t r);
double ival_dot(const double *a, const double *b, size_t n, ival_rounding_t r);

/* The same on intervals, with each bound rounded once, so that they are tightest. With n = 0 they
 * give [0, 0]. They are decorated as additions and multiplications are. */
ival_t ival_interval_sum(const ival_t *v, size_t n);
ival_t ival_interval_dot(const ival_t *a, const ival_t *b, size_t n);
ivald_t ivald_interval_sum(const ivald_t *v, size_t n);
ivald_t ivald_interval_dot(const ivald_t *a, const ivald_t *b, size_t n);

/* ---- Output (clause 13) ----
 * Each writes a literal that contains x. Like snprintf, it stores at most `size` bytes, the NUL
 * included, and returns the length of the whole text. */

/* Inf-sup form, "[0.33333, 0.33334]". `digits` counts significant digits; 0 or less means 17. */
size_t ival_to_text(char *buffer, size_t size, ival_t x, int digits);
size_t ivald_to_text(char *buffer, size_t size, ivald_t x, int digits);

/* Uncertain form, "3.56?1", or inf-sup form where that says it better. With `digits` 0 or less,
 * the radius has at most two digits and the midpoint at most 17. */
size_t ival_to_uncertain(char *buffer, size_t size, ival_t x, int digits);
size_t ivald_to_uncertain(char *buffer, size_t size, ivald_t x, int digits);

/* Hexadecimal bounds, "[0x1.8p+0, 0x1p+1]", which the functions below read back unchanged. */
size_t ival_to_exact(char *buffer, size_t size, ival_t x);
size_t ivald_to_exact(char *buffer, size_t size, ivald_t x);

/* As ival_from_text, but a literal that would need rounding fails. */
ival_t ival_from_exact(const char *text, ival_error_t *err);
ival_t ival_from_exactn(const char *text, size_t length, ival_error_t *err);
ivald_t ivald_from_exact(const char *text, ival_error_t *err);
ivald_t ivald_from_exactn(const char *text, size_t length, ival_error_t *err);

/* ---- Interchange (clause 14). Invalid bytes give Empty or NaI, and IVAL_INVALID_OPERAND. ---- */

void ival_to_bytes(unsigned char out[IVAL_BYTES], ival_t x, ival_byte_order_t order);
void ivald_to_bytes(unsigned char out[IVALD_BYTES], ivald_t x, ival_byte_order_t order);
ival_t ival_from_bytes(const unsigned char bytes[IVAL_BYTES], ival_byte_order_t order,
                       ival_error_t *err);
ivald_t ivald_from_bytes(const unsigned char bytes[IVALD_BYTES], ival_byte_order_t order,
                         ival_error_t *err);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
