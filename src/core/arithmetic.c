/* The basic operations. The back ends compute them, by the formulas of backend/formulas.h. */
#include "core/backend/backend.h"
#include "core/decorate.h"

ival_t ival_pos(ival_t x)
{
    return interval(x.lo, x.hi);
}

ival_t ival_neg(ival_t x)
{
    return interval(-x.hi, -x.lo);
}

ival_t ival_add(ival_t a, ival_t b)
{
    return backend()->add(a, b);
}

ival_t ival_sub(ival_t a, ival_t b)
{
    return backend()->sub(a, b);
}

ival_t ival_mul(ival_t a, ival_t b)
{
    return backend()->mul(a, b);
}

ival_t ival_div(ival_t a, ival_t b)
{
    return backend()->div(a, b);
}

ival_t ival_recip(ival_t x)
{
    return backend()->div(point(1), x);
}

ival_t ival_sqr(ival_t x)
{
    return backend()->sqr(x);
}

ival_t ival_sqrt(ival_t x)
{
    return backend()->sqrt(x);
}

ival_t ival_fma(ival_t a, ival_t b, ival_t c)
{
    return backend()->fma(a, b, c);
}

/* ---- Arrays ---- */

void ival_neg_n(ival_t *out, const ival_t *x, size_t n)
{
    backend()->each(OP_NEG, out, x, x, x, n);
}

void ival_add_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_ADD, out, a, b, a, n);
}

void ival_sub_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_SUB, out, a, b, a, n);
}

void ival_mul_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_MUL, out, a, b, a, n);
}

void ival_div_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_DIV, out, a, b, a, n);
}

void ival_recip_n(ival_t *out, const ival_t *x, size_t n)
{
    backend()->each(OP_RECIP, out, x, x, x, n);
}

void ival_sqr_n(ival_t *out, const ival_t *x, size_t n)
{
    backend()->each(OP_SQR, out, x, x, x, n);
}

void ival_sqrt_n(ival_t *out, const ival_t *x, size_t n)
{
    backend()->each(OP_SQRT, out, x, x, x, n);
}

void ival_fma_n(ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c, size_t n)
{
    backend()->each(OP_FMA, out, a, b, c, n);
}

/* ---- Decorated ---- */

ivald_t ivald_pos(ivald_t x)
{
    return decorate(ival_pos(x.bare), IVAL_COM, x.dec);
}

ivald_t ivald_neg(ivald_t x)
{
    return decorate(ival_neg(x.bare), IVAL_COM, x.dec);
}

ivald_t ivald_add(ivald_t a, ivald_t b)
{
    return decorate(ival_add(a.bare, b.bare), IVAL_COM, weaker(a.dec, b.dec));
}

ivald_t ivald_sub(ivald_t a, ivald_t b)
{
    return decorate(ival_sub(a.bare, b.bare), IVAL_COM, weaker(a.dec, b.dec));
}

ivald_t ivald_mul(ivald_t a, ivald_t b)
{
    return decorate(ival_mul(a.bare, b.bare), IVAL_COM, weaker(a.dec, b.dec));
}

ivald_t ivald_div(ivald_t a, ivald_t b)
{
    return decorate(ival_div(a.bare, b.bare), com_if(!holds(b.bare, 0)), weaker(a.dec, b.dec));
}

ivald_t ivald_recip(ivald_t x)
{
    return ivald_div((ivald_t){point(1), IVAL_COM}, x);
}

ivald_t ivald_sqr(ivald_t x)
{
    return decorate(ival_sqr(x.bare), IVAL_COM, x.dec);
}

ivald_t ivald_sqrt(ivald_t x)
{
    return decorate(ival_sqrt(x.bare), com_if(at_most(0, x.bare.lo)), x.dec);
}

ivald_t ivald_fma(ivald_t a, ivald_t b, ivald_t c)
{
    return decorate(ival_fma(a.bare, b.bare, c.bare), IVAL_COM,
                    weaker(weaker(a.dec, b.dec), c.dec));
}
