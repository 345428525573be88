/* The forward functions against MPFI, which gives the same bounds. It gets its operands
 * ready-made, and keeps its results. Version 1.5.3 has no exp10, rsqrt, rootn or pow. */
#include "elementary.h"

#if defined HAVE_MPFR && defined HAVE_MPFI
#include <mpfi.h>

#define PEER(f) .name = #f, .unary = mpfi_##f

static const struct {
    const char *name;
    int (*unary)(mpfi_ptr, mpfi_srcptr);
    int (*binary)(mpfi_ptr, mpfi_srcptr, mpfi_srcptr);
} mpfi_functions[] = {
    {PEER(exp)},
    {PEER(exp2)},
    {PEER(expm1)},
    {PEER(log)},
    {PEER(log2)},
    {PEER(log10)},
    {.name = "logp1", .unary = mpfi_log1p},
    {PEER(sin)},
    {PEER(cos)},
    {PEER(tan)},
    {PEER(sec)},
    {PEER(csc)},
    {PEER(cot)},
    {PEER(asin)},
    {PEER(acos)},
    {PEER(atan)},
    {PEER(sinh)},
    {PEER(cosh)},
    {PEER(tanh)},
    {PEER(sech)},
    {PEER(csch)},
    {PEER(coth)},
    {PEER(asinh)},
    {PEER(acosh)},
    {PEER(atanh)},
    {PEER(cbrt)},
    {.name = "atan2", .binary = mpfi_atan2},
    {.name = "hypot", .binary = mpfi_hypot},
};

static size_t which;
static bool converted;
static mpfi_t operands[COUNT][2];
static mpfi_t result;

static void call_mpfi(const work_t *work)
{
    for (size_t i = 0; !converted && i < work->count; i++) {
        mpfi_interv_d(operands[i][0], work->a[i].lo, work->a[i].hi);
        mpfi_interv_d(operands[i][1], work->b[i].lo, work->b[i].hi);
    }
    converted = true;
    for (size_t i = 0; i < work->count; i++) {
        if (mpfi_functions[which].unary != NULL)
            mpfi_functions[which].unary(result, operands[i][0]);
        else
            mpfi_functions[which].binary(result, operands[i][0], operands[i][1]);
    }
}

void bench_against_mpfi(void)
{
    mpfi_init2(result, 53);
    for (size_t i = 0; i < COUNT; i++) {
        mpfi_init2(operands[i][0], 53);
        mpfi_init2(operands[i][1], 53);
    }
    begin_section("Against MPFI");
    for (which = 0; which < LENGTH(mpfi_functions); which++) {
        subject = *function_named(mpfi_functions[which].name);
        converted = false;
        speed_row("vs MPFI", draw_narrow, call_ours, "MPFI", call_mpfi, 1);
    }
}
#elif defined HAVE_MPFR
void bench_against_mpfi(void)
{
    puts("\nAgainst MPFI: it is not installed.");
}
#endif
