#include "cli/commands/range_result.h"

#include "cli/output/format.h"
#include "cli/output/json.h"
#include "cli/range/decimal.h"
#include "cli/table/write_back.h"

/* A message has room for three numbers of the most. */
enum { MESSAGE_DIGITS = 15, MOST_MESSAGE_DIGITS = 45 };

static const char *const VERDICTS[][2] = {
    /* In JSON, and in a table's cell. */
    [VERDICT_INSIDE] = {"inside", "yes"},
    [VERDICT_OUTSIDE] = {"outside", "no"},
    [VERDICT_UNDEFINED] = {"possibly-undefined", "undefined"},
    [VERDICT_UNDECIDED] = {"undecided", "undecided"},
};

static const char *verdict_of(const finding_t *finding, bool is_cell)
{
    end_side_t side;
    return VERDICTS[judge(finding->range, finding->limits, &side)][is_cell];
}

static size_t count_settings(const finding_t *finding, end_side_t side)
{
    return finding->searcher != NULL ? recall_witness(finding->searcher, finding->range, side) : 0;
}

/* ---- Text ---- */

static const char *format_bound(bound_text_t *out, const ivalq_number_t *x, end_side_t side,
                                const options_t *options)
{
    if (!options->hex)
        return format_decimal(out, x, side, options->digits > 0 ? options->digits : MESSAGE_DIGITS);
    formatted_t hex;
    format_number(&hex, rounded_to(side, x), IVAL_ROUND_DOWN, options);
    return memcpy(out->text, hex.text, strlen(hex.text) + 1);
}

static char *put(char *end, const char *text)
{
    const size_t length = strlen(text);
    return (char *)memcpy(end, text, length + 1) + length;
}

static char *put_pair(char *end, const char *lower, const char *upper)
{
    return put(put(put(put(put(end, "["), lower), ", "), upper), "]");
}

static const char *format_range(formatted_t *out, const range_t *range, const options_t *options)
{
    const ivalq_number_t *const lower = &range->extreme[LOWER].bound;
    const ivalq_number_t *const upper = &range->extreme[UPPER].bound;
    bound_text_t text[2];
    const bool is_exactly_uncertain =
        options->uncertain && is_finite(lower) && is_finite(upper) &&
        format_exactly_uncertain(text, lower->value, upper->value, options->digits) != NULL;
    if (is_empty_range(range) || options->hex || (options->uncertain && !is_exactly_uncertain))
        return format_interval(out, hull_of_range(range), !options->bare, options);
    char *const end = is_exactly_uncertain
                          ? put(out->text, text->text)
                          : put_pair(out->text, format_bound(&text[0], lower, LOWER, options),
                                     format_bound(&text[1], upper, UPPER, options));
    if (!options->bare)
        put(put(end, "_"), ival_dec_name(range->dec));
    return out->text;
}

/* ---- JSON ---- */

/* Rounded inward, so that the formula's values reach at least this far. */
static void print_attained(const range_t *range, const options_t *options)
{
    const ivalq_number_t *const lower = &range->extreme[LOWER].attained;
    const ivalq_number_t *const upper = &range->extreme[UPPER].attained;
    bound_text_t text[3];
    formatted_t out;
    const char *const first = format_bound(&text[0], lower, UPPER, options);
    const char *const last = format_bound(&text[1], upper, LOWER, options);
    const char *const before = format_bound(&text[2], lower, LOWER, options);
    const bool is_between_digits = strcmp(before, last) == 0 && strcmp(before, first) != 0;
    put_pair(out.text, first, last);
    json_member("attained",
                is_between_digits || is_beyond(UPPER, lower, upper) ? "[empty]" : out.text);
}

static void print_extreme(const finding_t *finding, end_side_t side)
{
    const extreme_t *const extreme = &finding->range->extreme[side];
    printf(",\"%s\":{\"settled\":%s,\"exact\":%s", side == LOWER ? "min" : "max",
           json_bool(extreme->is_settled), json_bool(is_exact(extreme)));
    char fraction[MAX_RATIONAL_BITS / 3];
    if (is_exact(extreme) && is_manageable(extreme->bound.value))
        json_member("value", mpq_get_str(fraction, 10, extreme->bound.value));
    const size_t count = count_settings(finding, side);
    for (size_t i = 0; i < count; i++) {
        const setting_t setting = setting_at(finding->searcher, i);
        bound_text_t value;
        fputs(i == 0 ? ",\"at\":[{\"name\":" : ",{\"name\":", stdout);
        json_string(setting.label, strlen(setting.label));
        json_member("value", format_member(&value, setting.value));
        fputs(i + 1 == count ? "}]" : "}", stdout);
    }
    putchar('}');
}

void print_finding(const finding_t *finding)
{
    const options_t *const options = finding->options;
    const range_t *const range = finding->range;
    formatted_t out;
    print_text(format_range(&out, range, options), options);
    if (!options->json)
        return;
    print_json_bounds(hull_of_range(range), !options->bare);
    if (!is_empty_range(range)) {
        print_attained(range, options);
        print_extreme(finding, LOWER);
        print_extreme(finding, UPPER);
    }
    if (finding->limits != NULL)
        json_member("within", verdict_of(finding, false));
}

void append_finding(table_t *table, const finding_t *finding)
{
    bound_text_t text[2];
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        text[side].text[0] = '\0';
        if (!is_empty_range(finding->range))
            format_bound(&text[side], &finding->range->extreme[side].bound, side, finding->options);
    }
    append_cells(table, text[LOWER].text, text[UPPER].text,
                 finding->limits != NULL ? verdict_of(finding, true) : "");
}

/* ---- Messages ---- */

static const extent_t WHOLE = {0, 0};

static void note_witness(const finding_t *finding, end_side_t side, problem_t *problem)
{
    static const char MORE[] = ", and so on; --json has all";
    const size_t count = count_settings(finding, side);
    char *end = problem->note;
    for (size_t i = 0; i < count; i++) {
        const setting_t setting = setting_at(finding->searcher, i);
        bound_text_t value;
        const size_t length = strlen(setting.label) + strlen(format_member(&value, setting.value));
        if (length + sizeof ",  = " + sizeof MORE > (size_t)(problem->note + MESSAGE_SIZE - end)) {
            put(end, MORE);
            return;
        }
        end = put(put(put(put(end, i == 0 ? "with " : ", "), setting.label), " = "), value.text);
    }
}

/* A number gets enough digits to differ from its limit, and the limit all that it has. */
static void format_two(bound_text_t out[2], const ivalq_number_t *x, const ivalq_number_t *limit,
                       end_side_t side)
{
    for (int digits = MESSAGE_DIGITS; digits <= MOST_MESSAGE_DIGITS; digits += 2)
        if (strcmp(format_decimal(&out[0], x, side, digits),
                   format_decimal(&out[1], limit, side, digits)) != 0)
            break;
    bound_text_t whole[2];
    if (strcmp(format_decimal(&whole[0], limit, LOWER, MOST_MESSAGE_DIGITS),
               format_decimal(&whole[1], limit, UPPER, MOST_MESSAGE_DIGITS)) == 0)
        out[1] = whole[0];
}

static void refuse_verdict(const finding_t *finding, verdict_t verdict, end_side_t side,
                           problem_t *problem)
{
    const extreme_t *const extreme = &finding->range->extreme[side];
    const extreme_t *const limit = &finding->limits->extreme[side];
    const char *const cause = VERDICTS[verdict][false];
    const char *const beyond = side == LOWER ? "below" : "above";
    bound_text_t text[2];
    switch (verdict) {
    case VERDICT_OUTSIDE:
        format_two(text, &extreme->attained, &limit->bound, opposite(side));
        refuse(problem, WHOLE, cause, "the formula reaches %.60s, which is %s the limit %.60s",
               text[0].text, beyond, text[1].text);
        note_witness(finding, side, problem);
        break;
    case VERDICT_UNDEFINED:
        refuse(problem, WHOLE, cause, "the formula %s",
               is_empty_range(finding->range) ? "has no value"
                                              : "may be undefined for some values");
        break;
    case VERDICT_UNDECIDED:
        format_two(text, &extreme->bound, &limit->attained, side);
        refuse(problem, WHOLE, cause,
               "it could not be decided whether the formula goes %s the limit %.60s; its bound is "
               "%.60s",
               beyond, text[1].text, text[0].text);
        add_note(problem, extreme->is_settled ? "rounding may hide on which side it lies"
                                              : "a greater --steps may decide it");
        break;
    case VERDICT_INSIDE:
        break;
    }
}

static void advise_unsettled(const range_t *range, problem_t *problem)
{
    const extreme_t *const lower = &range->extreme[LOWER];
    const extreme_t *const upper = &range->extreme[UPPER];
    const char *which = "the bounds are true, but were";
    if (lower->is_settled || upper->is_settled)
        which = upper->is_settled ? "the lower bound is true, but was"
                                  : "the upper bound is true, but was";
    bound_text_t text[2];
    problem->cause = NULL;
    const bool has_values = is_finite(&lower->attained) && is_finite(&upper->attained);
    if (has_values && !is_beyond(LOWER, &lower->attained, &upper->attained))
        advise(problem, WHOLE, "unsettled", "%s not settled; the values attained are about %.30s",
               which, format_decimal(&text[0], &lower->attained, LOWER, MESSAGE_DIGITS));
    else if (has_values)
        advise(problem, WHOLE, "unsettled",
               "%s not settled; the values attained run from %.30s to %.30s", which,
               format_decimal(&text[0], &lower->attained, UPPER, MESSAGE_DIGITS),
               format_decimal(&text[1], &upper->attained, LOWER, MESSAGE_DIGITS));
    else
        advise(problem, WHOLE, "unsettled", "%s not settled; no value was attained", which);
}

void review_finding(const finding_t *finding, problem_t *problem)
{
    const range_t *const range = finding->range;
    end_side_t side = LOWER;
    const verdict_t verdict =
        finding->limits != NULL ? judge(range, finding->limits, &side) : VERDICT_INSIDE;
    if (verdict != VERDICT_INSIDE)
        refuse_verdict(finding, verdict, side, problem);
    else if (finding->options->append != NULL && range->dec <= IVAL_TRV)
        warn_of_lost_decoration(problem);
    else if (!range->extreme[LOWER].is_settled || !range->extreme[UPPER].is_settled)
        advise_unsettled(range, problem);
}
