/* From the name in a statement to the library's function. */
#include "itf1788/statement.h"

#ifdef HAVE_MPFR
#include <ival/math.h>
#endif

#define BOTH(name, function)                                                                       \
    {                                                                                              \
        name, ival_##function, ivald_##function                                                    \
    }

static const struct {
    const char *name;
    ival_t (*bare)(ival_t);
    ivald_t (*decorated)(ivald_t);
} unary[] = {
    BOTH("pos", pos),
    BOTH("neg", neg),
    BOTH("recip", recip),
    BOTH("sqr", sqr),
    BOTH("sqrt", sqrt),
    BOTH("abs", abs),
    BOTH("sign", sign),
    BOTH("ceil", ceil),
    BOTH("floor", floor),
    BOTH("trunc", trunc),
    BOTH("roundTiesToEven", round_ties_to_even),
    BOTH("roundTiesToAway", round_ties_to_away),
#ifdef HAVE_MPFR
    BOTH("exp", exp),
    BOTH("exp2", exp2),
    BOTH("exp10", exp10),
    BOTH("log", log),
    BOTH("log2", log2),
    BOTH("log10", log10),
    BOTH("sin", sin),
    BOTH("cos", cos),
    BOTH("tan", tan),
    BOTH("asin", asin),
    BOTH("acos", acos),
    BOTH("atan", atan),
    BOTH("sinh", sinh),
    BOTH("cosh", cosh),
    BOTH("tanh", tanh),
    BOTH("asinh", asinh),
    BOTH("acosh", acosh),
    BOTH("atanh", atanh),
#endif
};

static const struct {
    const char *name;
    ival_t (*bare)(ival_t, ival_t);
    ivald_t (*decorated)(ivald_t, ivald_t);
} binary[] = {
    BOTH("add", add),
    BOTH("sub", sub),
    BOTH("mul", mul),
    BOTH("div", div),
    BOTH("min", min),
    BOTH("max", max),
    BOTH("intersection", intersection),
    BOTH("convexHull", convex_hull),
    BOTH("cancelMinus", cancel_minus),
    BOTH("cancelPlus", cancel_plus),
    BOTH("sqrRev", sqr_rev),
    BOTH("absRev", abs_rev),
#ifdef HAVE_MPFR
    BOTH("pow", pow),
    BOTH("atan2", atan2),
    BOTH("sinRev", sin_rev),
    BOTH("cosRev", cos_rev),
    BOTH("tanRev", tan_rev),
    BOTH("coshRev", cosh_rev),
#endif
};

static const struct {
    const char *name;
    ival_t (*bare)(ival_t, ival_t, ival_t);
    ivald_t (*decorated)(ivald_t, ivald_t, ivald_t);
} ternary[] = {
    BOTH("fma", fma),
    BOTH("mulRev", mul_rev),
#ifdef HAVE_MPFR
    BOTH("powRev1", pow_rev1),
    BOTH("powRev2", pow_rev2),
#endif
};

static const struct {
    const char *name;
    double (*bare)(ival_t);
    double (*decorated)(ivald_t);
} numeric[] = {
    BOTH("inf", inf), BOTH("sup", sup), BOTH("mid", mid), BOTH("wid", wid),
    BOTH("rad", rad), BOTH("mag", mag), BOTH("mig", mig),
};

static const struct {
    const char *name;
    bool (*bare)(ival_t);
    bool (*decorated)(ivald_t);
} predicates[] = {
    BOTH("isEmpty", is_empty),
    BOTH("isEntire", is_entire),
    BOTH("isCommonInterval", is_common_interval),
    BOTH("isSingleton", is_singleton),
};

static const struct {
    const char *name;
    bool (*bare)(ival_t, ival_t);
    bool (*decorated)(ivald_t, ivald_t);
} relations[] = {
    BOTH("equal", equal),       BOTH("subset", subset),
    BOTH("interior", interior), BOTH("disjoint", disjoint),
    BOTH("less", less),         BOTH("strictLess", strict_less),
    BOTH("precedes", precedes), BOTH("strictPrecedes", strict_precedes),
};

typedef struct {
    char name[32]; /* without the suffix that says that x is passed */
    const item_t *items;
    bool decorated;
    ivald_t x[MAX_ITEMS]; /* the intervals among the operands, then Entire */
    double number;        /* the last number among them */
    items_t *results;
    ival_error_t error;
} call_t;

static bool is(const call_t *call, const char *name)
{
    return strcmp(call->name, name) == 0;
}

/* These add a result, and return true to say that the operation was found. */

static bool give(call_t *call, item_t item)
{
    call->results->items[call->results->count++] = item;
    return true;
}

static bool give_bare(call_t *call, ival_t x)
{
    return give(call, (item_t){.type = ITEM_BARE, .x = {.bare = x}});
}

static bool give_decorated(call_t *call, ivald_t x)
{
    return give(call, (item_t){.type = ITEM_DECORATED, .x = x});
}

static bool give_number(call_t *call, double x)
{
    return give(call, (item_t){.type = ITEM_NUMBER, .numbers = {x}});
}

static bool give_word(call_t *call, const char *word)
{
    item_t item = {.type = ITEM_WORD};
    snprintf(item.word, sizeof item.word, "%s", word);
    return give(call, item);
}

static bool give_truth(call_t *call, bool truth)
{
    return give_word(call, truth ? "true" : "false");
}

static bool perform_interval_function(call_t *call)
{
    const ivald_t *const x = call->x;
    const bool decorated = call->decorated;
    for (size_t i = 0; i < COUNT(unary); i++)
        if (is(call, unary[i].name))
            return decorated ? give_decorated(call, unary[i].decorated(x[0]))
                             : give_bare(call, unary[i].bare(x[0].bare));
    for (size_t i = 0; i < COUNT(binary); i++)
        if (is(call, binary[i].name))
            return decorated ? give_decorated(call, binary[i].decorated(x[0], x[1]))
                             : give_bare(call, binary[i].bare(x[0].bare, x[1].bare));
    for (size_t i = 0; i < COUNT(ternary); i++)
        if (is(call, ternary[i].name))
            return decorated ? give_decorated(call, ternary[i].decorated(x[0], x[1], x[2]))
                             : give_bare(call, ternary[i].bare(x[0].bare, x[1].bare, x[2].bare));
    return false;
}

static bool perform_query(call_t *call)
{
    const ivald_t *const x = call->x;
    const bool decorated = call->decorated;
    for (size_t i = 0; i < COUNT(numeric); i++)
        if (is(call, numeric[i].name))
            return give_number(call,
                               decorated ? numeric[i].decorated(x[0]) : numeric[i].bare(x[0].bare));
    for (size_t i = 0; i < COUNT(predicates); i++)
        if (is(call, predicates[i].name))
            return give_truth(call, decorated ? predicates[i].decorated(x[0])
                                              : predicates[i].bare(x[0].bare));
    for (size_t i = 0; i < COUNT(relations); i++)
        if (is(call, relations[i].name))
            return give_truth(call, decorated ? relations[i].decorated(x[0], x[1])
                                              : relations[i].bare(x[0].bare, x[1].bare));
    return false;
}

static bool perform_constructor(call_t *call)
{
    const item_t *const in = call->items;
    ival_error_t *const error = &call->error;
    if (is(call, "b-textToInterval"))
        return give_bare(call, ival_from_text(in[0].word, error));
    if (is(call, "d-textToInterval"))
        return give_decorated(call, ivald_from_text(in[0].word, error));
    if (is(call, "b-numsToInterval"))
        return give_bare(call, ival_from_nums(in[0].numbers[0], in[1].numbers[0], error));
    if (is(call, "d-numsToInterval"))
        return give_decorated(call, ivald_from_nums(in[0].numbers[0], in[1].numbers[0], error));
    if (is(call, "newDec"))
        return give_decorated(call, ivald_new_dec(in[0].x.bare));
    for (ival_dec_t dec = IVAL_ILL; is(call, "setDec") && dec <= IVAL_COM; dec += IVAL_TRV)
        if (strcmp(in[1].word, ival_dec_name(dec)) == 0)
            return give_decorated(call, ivald_set_dec(in[0].x.bare, dec, error));
    if (is(call, "intervalPart"))
        return give_bare(call, ivald_interval_part(in[0].x, error));
    if (is(call, "decorationPart"))
        return give_word(call, ival_dec_name(ivald_decoration_part(in[0].x)));
    return false;
}

static bool perform_reduction(call_t *call)
{
    const double *const v = call->items[0].numbers;
    const size_t n = call->items[0].count;
    if (is(call, "sum_nearest"))
        return give_number(call, ival_sum(v, n, IVAL_ROUND_NEAREST));
    if (is(call, "sum_abs_nearest"))
        return give_number(call, ival_sum_abs(v, n, IVAL_ROUND_NEAREST));
    if (is(call, "sum_sqr_nearest"))
        return give_number(call, ival_sum_square(v, n, IVAL_ROUND_NEAREST));
    if (is(call, "dot_nearest"))
        return give_number(call, ival_dot(v, call->items[1].numbers, n, IVAL_ROUND_NEAREST));
    return false;
}

static bool perform_with_two_results(call_t *call)
{
    const ivald_t *const x = call->x;
    if (is(call, "midRad")) {
        double mid;
        double rad;
        if (call->decorated)
            ivald_mid_rad(&mid, &rad, x[0]);
        else
            ival_mid_rad(&mid, &rad, x[0].bare);
        return give_number(call, mid) && give_number(call, rad);
    }
    if (is(call, "mulRevToPair") && call->decorated) {
        ivald_t pair[2];
        ivald_mul_rev_to_pair(pair, x[0], x[1]);
        return give_decorated(call, pair[0]) && give_decorated(call, pair[1]);
    }
    if (is(call, "mulRevToPair")) {
        ival_t pair[2];
        ival_mul_rev_to_pair(pair, x[0].bare, x[1].bare);
        return give_bare(call, pair[0]) && give_bare(call, pair[1]);
    }
    return false;
}

static bool perform_other(call_t *call)
{
    const ivald_t *const x = call->x;
    const bool decorated = call->decorated;
    if (is(call, "isNaI"))
        return give_truth(call, ivald_is_nai(x[0]));
    if (is(call, "isMember"))
        return give_truth(call, decorated ? ivald_is_member(call->number, x[0])
                                          : ival_is_member(call->number, x[0].bare));
    if (is(call, "overlap"))
        return give_word(call, ival_overlap_name(decorated ? ivald_overlap(x[0], x[1])
                                                           : ival_overlap(x[0].bare, x[1].bare)));
#ifdef HAVE_MPFR
    if (is(call, "pown"))
        return decorated ? give_decorated(call, ivald_pown(x[0], (long)call->number))
                         : give_bare(call, ival_pown(x[0].bare, (long)call->number));
    if (is(call, "pownRev"))
        return decorated ? give_decorated(call, ivald_pown_rev(x[0], x[1], (long)call->number))
                         : give_bare(call, ival_pown_rev(x[0].bare, x[1].bare, (long)call->number));
#endif
    return false;
}

bool perform(items_t *results, const char *operation, const items_t *operands)
{
    call_t call = {.items = operands->items, .results = results};
    snprintf(call.name, sizeof call.name, "%s", operation);
    char *const suffix =
        strstr(call.name, strstr(call.name, "RevBin") != NULL ? "RevBin" : "RevTen");
    if (suffix != NULL)
        suffix[strlen("Rev")] = '\0';

    size_t count = 0;
    for (const item_t *item = operands->items; item < operands->items + operands->count; item++) {
        call.decorated |= item->type == ITEM_DECORATED;
        if (item->type == ITEM_BARE || item->type == ITEM_DECORATED)
            call.x[count++] = item->x;
        else
            call.number = item->numbers[0];
    }
    while (count < MAX_ITEMS)
        call.x[count++] = ivald_entire();

    results->count = 0;
    const bool known = perform_interval_function(&call) || perform_query(&call) ||
                       perform_constructor(&call) || perform_reduction(&call) ||
                       perform_with_two_results(&call) || perform_other(&call);
    snprintf(results->signal, sizeof results->signal, "%s", ival_signal_name(call.error.signal));
    return known;
}
