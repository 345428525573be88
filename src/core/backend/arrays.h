/* The loops of a vector back end. Besides what formulas.h needs, the including file defines LANES,
 * run_block for that many intervals, and load_some and store_some for fewer. */

PRIMITIVE void run_some(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                        const ival_t *c, size_t n)
{
    if (n > 0)
        store_some(out, evaluate(op, load_some(a, n), load_some(b, n), load_some(c, n)), n);
}

PRIMITIVE void run(operation_t op, ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c,
                   size_t n)
{
    /* A store that straddles two cache lines costs as much as two, so start at a boundary. */
    const size_t to_boundary = -(uintptr_t)out % sizeof(lanes_t) / sizeof *out;
    size_t i = n / LANES > 4 ? to_boundary : 0;
    run_some(op, out, a, b, c, i);
    for (; i + LANES <= n; i += LANES)
        run_block(op, out + i, a + i, b + i, c + i);
    if (i < n)
        run_some(op, out + i, a + i, b + i, c + i, n - i);
}

/* Gives each operation a loop of its own. */
PRIMITIVE void run_any(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                       const ival_t *c, size_t n)
{
    switch (op) {
    case OP_ADD:
        run(OP_ADD, out, a, b, c, n);
        break;
    case OP_SUB:
        run(OP_SUB, out, a, b, c, n);
        break;
    case OP_MUL:
        run(OP_MUL, out, a, b, c, n);
        break;
    case OP_DIV:
        run(OP_DIV, out, a, b, c, n);
        break;
    case OP_SQR:
        run(OP_SQR, out, a, b, c, n);
        break;
    case OP_SQRT:
        run(OP_SQRT, out, a, b, c, n);
        break;
    case OP_FMA:
        run(OP_FMA, out, a, b, c, n);
        break;
    }
}
