#include "cli/range/graph.h"

#include "cli/eval/array.h"

/* ---- Sharing ---- */

static uint64_t bits_in(double x)
{
    uint64_t bits = 0;
    if (x != 0)
        memcpy(&bits, &x, sizeof bits);
    return bits;
}

static bool is_known_by_value(const node_t *node)
{
    return node->kind == NODE_CONSTANT && (node->end[LOWER].is_exact || node->is_named);
}

static bool is_shared(const node_t *node)
{
    return node->function != NULL || is_known_by_value(node);
}

static node_id_t *chain_of(const graph_t *graph, const node_t *node)
{
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t key = bits_in(node->end[LOWER].hull.lo);
    if (node->function != NULL)
        key = (node->operand[0] * odd + node->operand[1]) * odd + (uint64_t)node->n;
    key = (key ^ key >> 32) * odd;
    return &graph->chains[(size_t)(key >> 32) & (graph->chain_count - 1)];
}

static bool are_equal(const node_t *a, const node_t *b)
{
    if (a->function != b->function || a->dec != b->dec)
        return false;
    if (a->function != NULL)
        return a->operand[0] == b->operand[0] && a->operand[1] == b->operand[1] && a->n == b->n;
    const real_t *const x = &a->end[LOWER];
    const real_t *const y = &b->end[LOWER];
    return x->is_exact == y->is_exact && ival_equal(x->hull, y->hull) &&
           (!x->is_exact || mpq_equal(x->exact, y->exact));
}

static void link_node(graph_t *graph, node_id_t id)
{
    node_t *const node = node_at(graph, id);
    if (!is_shared(node))
        return;
    node_id_t *const chain = chain_of(graph, node);
    node->next = *chain;
    *chain = id;
}

static void link_all(graph_t *graph)
{
    memset(graph->chains, 0, graph->chain_count * sizeof *graph->chains);
    for (node_id_t id = 1; id <= graph->count; id++)
        link_node(graph, id);
}

/* ---- Storage ---- */

static bool grow(graph_t *graph)
{
    /* with_room doubles at most, so the sizes cannot overflow. */
    if (graph->count >=
        (UINT32_MAX < SIZE_MAX / sizeof(node_t) ? UINT32_MAX : SIZE_MAX / sizeof(node_t)) / 4)
        return false;
    node_t *const nodes =
        with_room(graph->nodes, &graph->capacity, graph->count + 1, sizeof *nodes);
    if (nodes == NULL)
        return false;
    graph->nodes = nodes;
    if (graph->count == graph->chain_count) {
        const size_t chain_count = graph->count > 0 ? 2 * graph->chain_count : 64;
        node_id_t *const chains = malloc(chain_count * sizeof *chains);
        if (chains == NULL)
            return false;
        free(graph->chains);
        graph->chains = chains;
        graph->chain_count = chain_count;
        link_all(graph);
    }
    mpq_inits(nodes[graph->ready].end[LOWER].exact, nodes[graph->ready].end[UPPER].exact, NULL);
    graph->ready++;
    return true;
}

/* The place of the next node, which `keep` makes part of the graph. Other nodes may move. */
static node_t *draft(graph_t *graph, node_kind_t kind, ival_dec_t dec)
{
    if (graph->count == graph->ready && !grow(graph))
        return NULL;
    node_t *const node = &graph->nodes[graph->count];
    node->kind = kind;
    node->dec = dec;
    node->mark = node->shown = NO_NODE;
    node->function = NULL;
    node->is_sharpened = node->is_named = false;
    node->label[0] = '\0';
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        node->end[side].hull = (ival_t){0, 0};
        node->end[side].is_exact = node->end[side].is_infinite = false;
    }
    return node;
}

static node_id_t keep(graph_t *graph, const node_t *node)
{
    if (is_shared(node))
        for (node_id_t id = *chain_of(graph, node); id != NO_NODE; id = node_at(graph, id)->next)
            if (are_equal(node, node_at(graph, id)))
                return id;
    link_node(graph, ++graph->count);
    return graph->count;
}

/* The newest node heads its chain. */
void cut_graph(graph_t *graph, node_id_t last)
{
    for (; graph->count > last; graph->count--) {
        const node_t *const node = node_at(graph, graph->count);
        if (is_shared(node))
            *chain_of(graph, node) = node->next;
    }
}

static node_id_t new_number(const graph_t *graph, node_id_t id)
{
    return id != NO_NODE ? node_at(graph, id)->mark : NO_NODE;
}

void collect_graph(graph_t *graph, void (*renumber)(const graph_t *, void *), void *context)
{
    for (node_id_t id = graph->count; id > 0; id--) {
        const node_t *const node = node_at(graph, id);
        if (node->mark != NO_NODE && node->kind == NODE_OPERATION)
            node_at(graph, node->operand[0])->mark = node_at(graph, node->operand[1])->mark = id;
    }
    node_id_t count = 0;
    for (node_id_t id = 1; id <= graph->count; id++)
        if (node_at(graph, id)->mark != NO_NODE)
            node_at(graph, id)->mark = ++count;
    renumber(graph, context);
    for (node_id_t id = 1; id <= graph->count; id++) {
        node_t *const node = node_at(graph, id);
        node->shown = new_number(graph, node->shown);
        for (size_t i = 0; i < 2 && node->function != NULL; i++)
            if ((node->operand[i] = new_number(graph, node->operand[i])) == NO_NODE)
                node->function = NULL; /* a constant forgets where it came from */
    }
    for (node_id_t id = 1; id <= graph->count; id++) {
        const node_t node = *node_at(graph, id);
        if (node.mark == NO_NODE)
            continue;
        *node_at(graph, id) = *node_at(graph, node.mark);
        *node_at(graph, node.mark) = node;
        node_at(graph, node.mark)->mark = NO_NODE;
    }
    graph->count = count;
    link_all(graph);
}

void clear_graph(graph_t *graph)
{
    for (size_t i = 0; i < graph->ready; i++)
        mpq_clears(graph->nodes[i].end[LOWER].exact, graph->nodes[i].end[UPPER].exact, NULL);
    free(graph->nodes);
    free(graph->chains);
}

/* ---- Leaves ---- */

/* The hull of a number that rounds outward to `bound`. */
static ival_t gap_inside(double bound, end_side_t side)
{
    const double inner = nextafter(bound, infinity_of(opposite(side)));
    return side == LOWER ? (ival_t){bound, inner} : (ival_t){inner, bound};
}

static void set_end(real_t *end, end_side_t side, double bound, bool is_rounded)
{
    end->is_infinite = isinf(bound) && !is_rounded;
    end->hull = is_rounded || isinf(bound) ? gap_inside(bound, side) : point(bound);
}

/* 1e999999 is not worth multiplying out. */
static bool is_extreme(const real_t *end, bool is_rounded)
{
    return is_rounded && (!ival_is_common_interval(end->hull) || ival_is_member(0, end->hull));
}

node_id_t add_literal(graph_t *graph, const ival_literal_t *literal, ivalq_t *scratch)
{
    const ivald_t hull = ival_literal_hull(literal);
    if (hull.bare.lo > hull.bare.hi)
        return add_named(graph, hull);
    node_t *const node = draft(graph, NODE_UNKNOWN, hull.dec);
    if (node == NULL)
        return NO_NODE;
    const bool rounds[2] = {ival_literal_rounds_inf(literal), ival_literal_rounds_sup(literal)};
    real_t *const end = node->end;
    set_end(&end[LOWER], LOWER, hull.bare.lo, rounds[LOWER]);
    set_end(&end[UPPER], UPPER, hull.bare.hi, rounds[UPPER]);
    if (!is_extreme(&end[LOWER], rounds[LOWER]) && !is_extreme(&end[UPPER], rounds[UPPER]) &&
        ival_literal_value(scratch, literal, NULL)) {
        mpq_swap(end[LOWER].exact, scratch->lo.value);
        mpq_swap(end[UPPER].exact, scratch->hi.value);
        end[LOWER].is_exact = is_finite(&scratch->lo) && is_manageable(end[LOWER].exact);
        end[UPPER].is_exact = is_finite(&scratch->hi) && is_manageable(end[UPPER].exact);
    }
    for (end_side_t side = LOWER; side <= UPPER; side++)
        if (!end[side].is_exact && !rounds[side] && !end[side].is_infinite) {
            mpq_set_d(end[side].exact, end[side].hull.lo);
            end[side].is_exact = true;
        }
    if (ival_literal_form(literal) <= IVAL_FORM_POINT ||
        (end[LOWER].is_exact && end[UPPER].is_exact &&
         mpq_equal(end[LOWER].exact, end[UPPER].exact)))
        node->kind = NODE_CONSTANT;
    return keep(graph, node);
}

node_id_t add_named(graph_t *graph, ivald_t x)
{
    if (ival_is_entire(x.bare)) {
        const node_id_t lower = add_infinity(graph, LOWER);
        return add_unknown(graph, lower, add_infinity(graph, UPPER));
    }
    node_t *const node = draft(graph, NODE_CONSTANT, x.dec);
    if (node == NULL)
        return NO_NODE;
    node->is_named = true;
    node->end[LOWER].hull = x.bare;
    node->end[LOWER].is_exact = x.bare.lo == x.bare.hi;
    if (node->end[LOWER].is_exact)
        mpq_set_d(node->end[LOWER].exact, x.bare.lo);
    return keep(graph, node);
}

node_id_t add_infinity(graph_t *graph, end_side_t side)
{
    node_t *const node = draft(graph, NODE_CONSTANT, IVAL_DAC);
    if (node == NULL)
        return NO_NODE;
    set_end(&node->end[LOWER], side, infinity_of(side), false);
    return keep(graph, node);
}

static ival_dec_t weaker_of(const graph_t *graph, node_id_t x, node_id_t y)
{
    return weaker(node_at(graph, x)->dec, node_at(graph, y)->dec);
}

node_id_t add_unknown(graph_t *graph, node_id_t lower, node_id_t upper)
{
    if (lower == NO_NODE || upper == NO_NODE)
        return NO_NODE;
    node_t *const node = draft(graph, NODE_UNKNOWN, weaker_of(graph, lower, upper));
    if (node == NULL)
        return NO_NODE;
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        const real_t *const from = &node_at(graph, side == LOWER ? lower : upper)->end[LOWER];
        real_t *const end = &node->end[side];
        end->hull = from->hull;
        end->is_infinite = from->is_infinite;
        end->is_exact = from->is_exact;
        if (end->is_exact)
            mpq_set(end->exact, from->exact);
    }
    return keep(graph, node);
}

/* ---- Operations ---- */

static void fold(node_t *node, const real_t *x, const real_t *y)
{
    const real_function_t *const f = node->function;
    real_t *const value = &node->end[LOWER];
    node->kind = NODE_CONSTANT;
    value->is_exact = f->rational != NULL && x->is_exact && y->is_exact &&
                      f->rational(value->exact, x->exact, y->exact, node->n);
    if (value->is_exact) {
        value->hull = ival_mpq_hull(value->exact);
    } else {
        const ivald_t z =
            apply_function(f, ivald_new_dec(x->hull), ivald_new_dec(y->hull), node->n);
        node->dec = weaker(node->dec, z.dec);
        value->hull = z.bare;
        value->is_exact = z.bare.lo == z.bare.hi;
        if (value->is_exact)
            mpq_set_d(value->exact, z.bare.lo);
    }
    if (value->is_exact)
        node->function = NULL;
}

static bool commutes(const real_function_t *f)
{
    return f == function_named(FUNCTION_ADD) || f == function_named(FUNCTION_MUL);
}

node_id_t add_operation(graph_t *graph, const real_function_t *f, node_id_t x, node_id_t y, long n)
{
    if (x == NO_NODE || y == NO_NODE)
        return NO_NODE;
    node_t *const node = draft(graph, NODE_OPERATION, weaker_of(graph, x, y));
    if (node == NULL)
        return NO_NODE;
    const bool swaps = x > y && commutes(f);
    const bool is_square = x == y && f == function_named(FUNCTION_MUL);
    node->function = is_square ? function_named(FUNCTION_SQR) : f;
    node->operand[0] = swaps ? y : x;
    node->operand[1] = swaps ? x : y;
    node->n = n;
    node->clamp = (ival_t){-HUGE_VAL, HUGE_VAL};
    const node_t *const a = node_at(graph, x);
    const node_t *const b = node_at(graph, y);
    if (a->kind == NODE_CONSTANT && b->kind == NODE_CONSTANT)
        fold(node, &a->end[LOWER], &b->end[LOWER]);
    return keep(graph, node);
}
