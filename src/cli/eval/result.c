#include "cli/eval/result.h"

#include "cli/output/format.h"

#include <stdio.h>

static void print_two(const char *first, const char *second, const options_t *options)
{
    if (options->json)
        printf(",\"result\":[\"%s\",\"%s\"]", first, second);
    else
        printf("%s %s\n", first, second);
}

void print_value(const value_t *value, const options_t *options)
{
    formatted_t out[2];
    const bool decorated = !options->bare && value->type != VALUE_BARE;
    /* A radius is of use only with the very midpoint that it was computed for. */
    const options_t all_digits = {.hex = options->hex};
    switch (value->type) {
    case VALUE_INTERVAL:
    case VALUE_BARE:
    case VALUE_PLAIN:
        print_interval(value->x, decorated, options);
        break;
    case VALUE_PAIR:
        print_two(format_interval(&out[0], value->pair[0], decorated, options),
                  format_interval(&out[1], value->pair[1], decorated, options), options);
        break;
    case VALUE_DOUBLE:
        print_text(format_number(out, value->number, value->direction, options), options);
        break;
    case VALUE_MID_RAD:
        print_two(format_number(&out[0], value->mid_rad[0], IVAL_ROUND_NEAREST, &all_digits),
                  format_number(&out[1], value->mid_rad[1], IVAL_ROUND_UP, &all_digits), options);
        break;
    case VALUE_BOOLEAN:
        printf(options->json ? ",\"result\":%s" : "%s\n", value->truth ? "true" : "false");
        break;
    case VALUE_DECORATION:
        print_text(ival_dec_name(value->dec), options);
        break;
    case VALUE_OVERLAP:
        print_text(ival_overlap_name(value->overlap), options);
        break;
    }
}
