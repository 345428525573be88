/* The entry points of a back end, made from the `one` function of the file that includes this:
 *     ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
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

#define BACKEND(name, each)                                                                        \
    {                                                                                              \
        name, one_add, one_sub, one_mul, one_div, one_sqr, one_sqrt, one_fma, each                 \
    }
