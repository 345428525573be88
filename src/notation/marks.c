#include "notation/marks.h"

/* At a place that may be none. */
static fault_t fault_at(size_t place, ival_cause_t cause)
{
    return place == 0 ? NO_FAULT : (fault_t){cause, span(place, place + 1)};
}

/* A text with points, in spite of the decimal comma, is read as it stands, unless one of its marks
 * may group thousands. */
static fault_t settle_points(marks_t *marks)
{
    memcpy(marks->respelled, marks->text, marks->length);
    const size_t point = marks->point;
    if (marks->comma == point + 4 && marks->text[0] != '[' && marks->text[0] != '(') {
        marks->leads_with_groups = marks->grouping_point == point && point <= strlen("-123");
        return NO_FAULT; /* 1.234,5 has one reading */
    }
    /* The comma of [1,200.5] parts two bounds. */
    marks->unless_literal = fault_at(marks->grouping_comma, IVAL_CAUSE_AMBIGUOUS_THOUSANDS);
    return fault_at(marks->grouping_point, IVAL_CAUSE_AMBIGUOUS_THOUSANDS);
}

/* infsup(1,500) does, and 980(1,500) does not. */
static bool opens_with_bracket(const char *text)
{
    return strcspn(text, "[]({") < strcspn(text, "0123456789");
}

fault_t ival__marks_settle(marks_t *marks)
{
    if (marks->point != 0)
        return settle_points(marks);
    if (marks->serial_comma != 0)
        return fault_at(marks->serial_comma, IVAL_CAUSE_AMBIGUOUS_THOUSANDS);
    if (marks->pair_comma != 0)
        return fault_at(marks->pair_comma, IVAL_CAUSE_AMBIGUOUS_COMMA);
    /* If nothing else parts two bounds, the comma of [1,500] may. */
    if (marks->first_group != 0 && !marks->has_separator && opens_with_bracket(marks->respelled))
        return fault_at(marks->first_group, IVAL_CAUSE_AMBIGUOUS_GROUPING);
    return NO_FAULT;
}

size_t ival__marks_to_literal(char *copy, const marks_t *marks)
{
    if (marks->semicolon != 0)
        copy[marks->semicolon] = ',';
    if (marks->leads_with_groups) {
        copy[marks->point] = '_';
        copy[marks->comma] = '.';
    } else if (marks->first_group == 0) {
        return marks->length;
    }
    size_t length = 0;
    for (size_t i = 0; i < marks->length; i++)
        if (copy[i] != '_' || marks->text[i] == '_')
            copy[length++] = copy[i];
    return length;
}
