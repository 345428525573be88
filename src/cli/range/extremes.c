#include "cli/range/extremes.h"

#include "cli/eval/value.h"
#include "cli/range/rational.h"

void init_range(range_t *range)
{
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        ivalq_number_init(&range->extreme[side].bound);
        ivalq_number_init(&range->extreme[side].attained);
        range->extreme[side].is_settled = true;
    }
    range->dec = IVAL_COM;
}

void clear_range(range_t *range)
{
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        ivalq_number_clear(&range->extreme[side].bound);
        ivalq_number_clear(&range->extreme[side].attained);
    }
}

void set_empty_range(range_t *range, ival_dec_t dec)
{
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        set_to_double(&range->extreme[side].bound, infinity_of(opposite(side)));
        set_to_double(&range->extreme[side].attained, infinity_of(opposite(side)));
        range->extreme[side].is_settled = true;
    }
    range->dec = weaker(dec, IVAL_TRV);
}

ivald_t hull_of_range(const range_t *range)
{
    if (range->dec == IVAL_ILL)
        return ivald_nai();
    const ival_t hull = {rounded_to(LOWER, &range->extreme[LOWER].bound),
                         rounded_to(UPPER, &range->extreme[UPPER].bound)};
    return limited(ivald_new_dec(hull), range->dec);
}

/* A sum that grows too long is rounded to the side on which it stays true. So is inf - inf. */
static void add_toward(end_side_t side, ivalq_number_t *sum, const ivalq_number_t *term)
{
    if (is_finite(sum) && is_finite(term)) {
        mpq_add(sum->value, sum->value, term->value);
        if (!is_manageable(sum->value))
            set_to_double(sum, rounded_to(side, sum));
    } else if (is_finite(sum) || (!is_finite(term) && is_beyond(side, term, sum))) {
        set_to_number(sum, term);
    }
}

void add_range(range_t *sum, const range_t *term)
{
    sum->dec = weaker(sum->dec, term->dec);
    if (is_empty_range(sum) || is_empty_range(term)) {
        set_empty_range(sum, sum->dec);
        return;
    }
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        extreme_t *const total = &sum->extreme[side];
        add_toward(side, &total->bound, &term->extreme[side].bound);
        add_toward(opposite(side), &total->attained, &term->extreme[side].attained);
        total->is_settled &= term->extreme[side].is_settled;
    }
    if (sum->dec == IVAL_COM)
        sum->dec = hull_of_range(sum).dec;
}

verdict_t judge(const range_t *range, const range_t *limits, end_side_t *side)
{
    for (*side = LOWER; *side <= UPPER; ++*side)
        if (is_beyond(*side, &range->extreme[*side].attained, &limits->extreme[*side].bound))
            return VERDICT_OUTSIDE;
    for (*side = LOWER; *side <= UPPER && range->dec >= IVAL_DEF; ++*side)
        if (is_beyond(*side, &range->extreme[*side].bound, &limits->extreme[*side].attained))
            return VERDICT_UNDECIDED;
    *side = LOWER;
    return range->dec >= IVAL_DEF ? VERDICT_INSIDE : VERDICT_UNDEFINED;
}
