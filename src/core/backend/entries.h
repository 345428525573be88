/* The entry points of a back end, made from two functions of the file that includes this:
 *     ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
 *     double measure(measure_t kind, ival_t x)
 * TARGET holds the attributes that they need. */

TARGET static ival_t one_add(ival_t a, ival_t b)
{
    return one(OP_ADD, a, b, a);
}

TARGET static ival_t one_sub(ival_t a, ival_t b)
{
    return one(OP_SUB, a, b, a);
}

TARGET static ival_t one_mul(ival_t a, ival_t b)
{
    return one(OP_MUL, a, b, a);
}

TARGET static ival_t one_div(ival_t a, ival_t b)
{
    return one(OP_DIV, a, b, a);
}

TARGET static ival_t one_sqr(ival_t x)
{
    return one(OP_SQR, x, x, x);
}

TARGET static ival_t one_sqrt(ival_t x)
{
    return one(OP_SQRT, x, x, x);
}

TARGET static ival_t one_fma(ival_t a, ival_t b, ival_t c)
{
    return one(OP_FMA, a, b, c);
}

TARGET static double one_mid(ival_t x)
{
    return measure(MEASURE_MID, x);
}

TARGET static double one_wid(ival_t x)
{
    return measure(MEASURE_WID, x);
}

TARGET static double one_rad(ival_t x)
{
    return measure(MEASURE_RAD, x);
}

#define BACKEND(name, each, try_inflate)                                                           \
    {                                                                                              \
        name, one_add, one_sub, one_mul, one_div, one_sqr, one_sqrt, one_fma,                      \
            {one_mid, one_wid, one_rad}, each, try_inflate                                         \
    }
