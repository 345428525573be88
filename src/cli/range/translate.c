#include "cli/range/translate.h"

static node_id_t combine(graph_t *graph, function_name_t name, node_id_t x, node_id_t y)
{
    return add_operation(graph, function_named(name), x, y, 0);
}

static node_id_t number(graph_t *graph, double x, ival_dec_t dec)
{
    if (isinf(x))
        return add_infinity(graph, x < 0 ? LOWER : UPPER);
    return add_named(graph, (ivald_t){{x, x}, dec});
}

static node_id_t unknown_from(graph_t *graph, double lower, double upper, ival_dec_t dec)
{
    const node_id_t first = number(graph, lower, dec);
    return add_unknown(graph, first, number(graph, upper, dec));
}

/* An infinite bound or radius is the only double that reaches here. */
static bool is_infinity(const value_t *value)
{
    return value->type == VALUE_DOUBLE;
}

/* NULL unless the node is a constant. It lasts until a node is added. */
static const real_t *constant_at(const graph_t *graph, node_id_t id)
{
    const node_t *const node = node_at(graph, id);
    return node->kind == NODE_CONSTANT ? &node->end[LOWER] : NULL;
}

/* x ± r is x + r * t, for a new t in [-1, 1]. Constants go into the ends of the unknown. */
static node_id_t plus_minus(graph_t *graph, node_id_t x, const value_t *r)
{
    if (is_infinity(r))
        return combine(graph, FUNCTION_ADD, x, add_named(graph, ivald_entire()));
    const real_t *const constant = constant_at(graph, r->node);
    if (constant == NULL || constant->hull.lo < 0) {
        const node_id_t radius =
            r->x.bare.lo >= 0 ? r->node : combine(graph, FUNCTION_RADIUS, r->node, r->node);
        const node_id_t t = unknown_from(graph, -1, 1, IVAL_COM);
        return combine(graph, FUNCTION_ADD, x, combine(graph, FUNCTION_MUL, radius, t));
    }
    if (constant->hull.hi == 0)
        return combine(graph, FUNCTION_ADD, x, r->node);
    const bool is_constant = constant_at(graph, x) != NULL;
    const node_id_t centre = is_constant ? x : number(graph, 0, IVAL_COM);
    const node_id_t lower = combine(graph, FUNCTION_SUB, centre, r->node);
    const node_id_t unknown =
        add_unknown(graph, lower, combine(graph, FUNCTION_ADD, centre, r->node));
    return is_constant ? unknown : combine(graph, FUNCTION_ADD, x, unknown);
}

typedef enum { ORDER_LESS, ORDER_EQUAL, ORDER_GREATER, ORDER_UNKNOWN } bound_order_t;

static bound_order_t order_of_nodes(const graph_t *graph, node_id_t a, node_id_t b)
{
    const real_t *const x = constant_at(graph, a);
    const real_t *const y = constant_at(graph, b);
    if (a == b)
        return ORDER_EQUAL;
    if (x == NULL || y == NULL)
        return ORDER_UNKNOWN;
    if (x->is_exact && y->is_exact) {
        const int order = mpq_cmp(x->exact, y->exact);
        if (order == 0)
            return ORDER_EQUAL;
        return order < 0 ? ORDER_LESS : ORDER_GREATER;
    }
    return x->is_infinite || y->is_infinite || x->hull.hi <= y->hull.lo ? ORDER_LESS
                                                                        : ORDER_UNKNOWN;
}

/* a + t * (b - a), for a new t in [0, 1]. It is undefined where a passes b, which eval does not
 * see: with x = [0, 1], it takes [x + 1, x] for 1. */
static node_id_t unknown_between(graph_t *graph, const value_t *a, const value_t *b, ival_dec_t dec,
                                 ivald_t *evaluated)
{
    if (is_infinity(a))
        return combine(graph, FUNCTION_ADD, b->node, unknown_from(graph, -HUGE_VAL, 0, dec));
    if (is_infinity(b))
        return combine(graph, FUNCTION_ADD, a->node, unknown_from(graph, 0, HUGE_VAL, dec));
    const node_id_t t = unknown_from(graph, 0, 1, dec);
    node_id_t width = combine(graph, FUNCTION_SUB, b->node, a->node);
    if (a->x.bare.hi > b->x.bare.lo) {
        width = combine(graph, FUNCTION_RADIUS, width, width);
        *evaluated = limited(*evaluated, IVAL_TRV);
    }
    return combine(graph, FUNCTION_ADD, a->node, combine(graph, FUNCTION_MUL, t, width));
}

static bool translate_bounds(graph_t *graph, const step_t *step, const argument_t *arguments,
                             value_t *result, problem_t *problem)
{
    const value_t *const a = &arguments[0].value;
    const value_t *const b = &arguments[1].value;
    const ival_dec_t dec = arguments[2].value.dec;
    const node_id_t lower = is_infinity(a) ? add_infinity(graph, LOWER) : a->node;
    const node_id_t upper = is_infinity(b) ? add_infinity(graph, UPPER) : b->node;
    if (lower == NO_NODE || upper == NO_NODE)
        return out_of_memory(problem);
    switch (order_of_nodes(graph, lower, upper)) {
    case ORDER_LESS:
        result->node = add_unknown(graph, lower, upper);
        if (result->node != NO_NODE && dec < node_at(graph, result->node)->dec)
            node_at(graph, result->node)->dec = dec;
        break;
    case ORDER_EQUAL:
        result->node = combine(graph, FUNCTION_ADD, lower,
                               number(graph, 0, weaker(dec, node_at(graph, upper)->dec)));
        break;
    case ORDER_GREATER:
        return refuse_with_cause(problem, step->where, IVAL_CAUSE_REVERSED_BOUNDS);
    case ORDER_UNKNOWN:
        result->node = unknown_between(graph, a, b, dec, &result->x);
        break;
    }
    return result->node != NO_NODE || out_of_memory(problem);
}

/* The integer is an operand too, and lends the result its decoration. */
static node_id_t indexed(graph_t *graph, const real_function_t *f, node_id_t x, long n,
                         ival_dec_t dec)
{
    return add_operation(graph, f, x, dec < IVAL_COM ? number(graph, 0, dec) : x, n);
}

static node_id_t power_node(graph_t *graph, node_id_t x, node_id_t y)
{
    const real_t *const exponent = constant_at(graph, y);
    if (exponent == NULL || !exponent->is_exact ||
        mpz_cmp_ui(mpq_denref(exponent->exact), 1) != 0 ||
        !mpz_fits_slong_p(mpq_numref(exponent->exact)))
        return combine(graph, FUNCTION_POWER, x, y);
    const long n = mpz_get_si(mpq_numref(exponent->exact));
    const real_function_t *const f = function_named(n == 2 ? FUNCTION_SQR : FUNCTION_POWN);
    return indexed(graph, f, x, n == 2 ? 0 : n, node_at(graph, y)->dec);
}

/* Each term is a product of `width` arguments, but for the last of fma. */
static node_id_t sum_of_products(graph_t *graph, const argument_t *arguments, size_t count,
                                 size_t width)
{
    node_id_t sum = NO_NODE;
    for (size_t i = 0; i < count; i += width) {
        node_id_t term = arguments[i].value.node;
        if (width == 2 && i + 1 < count)
            term = combine(graph, FUNCTION_MUL, term, arguments[i + 1].value.node);
        sum = i == 0 ? term : combine(graph, FUNCTION_ADD, sum, term);
    }
    return sum;
}

static node_id_t node_of_call(graph_t *graph, const step_t *step, const argument_t *arguments,
                              const value_t *result)
{
    const eval_operation_t *const operation = step->operation;
    if (operation->call == CALL_CONSTANT)
        return add_named(graph, result->x);
    const node_id_t x = arguments[0].value.node;
    const value_t *const last = &arguments[step->count - 1].value;
    if (operation == operation_of(OPERATOR_POS))
        return x;
    if (operation->call == CALL_FROM_MID_RAD)
        return plus_minus(graph, x, last);
    if (operation->call == CALL_REAL_POWER)
        return power_node(graph, x, last->node);
    if (operation->call == CALL_TERNARY || repeats_parameters(operation))
        return sum_of_products(graph, arguments, step->count, operation->call == CALL_SUM ? 1 : 2);
    if (operation->call == CALL_POWER)
        return indexed(graph, function_of(operation), x,
                       last->is_long ? last->integer : (long)last->x.bare.lo, last->x.dec);
    return add_operation(graph, function_of(operation), x, last->node, 0);
}

bool is_translatable(const eval_operation_t *operation)
{
    const call_kind_t call = operation->call;
    if (call == CALL_UNARY || call == CALL_BINARY || call == CALL_POWER)
        return operation == operation_of(OPERATOR_POS) || function_of(operation) != NULL;
    return call == CALL_TERNARY ? operation->ternary == ivald_fma : is_real_function(operation);
}

bool translate_call(graph_t *graph, const step_t *step, const argument_t *arguments,
                    value_t *result, problem_t *problem)
{
    if (step->operation->call == CALL_BOUNDS)
        return translate_bounds(graph, step, arguments, result, problem);
    result->node = node_of_call(graph, step, arguments, result);
    return result->node != NO_NODE || out_of_memory(problem);
}
