/* What an expression can evaluate to. */
#ifndef IVAL_CLI_EVAL_VALUE_H
#define IVAL_CLI_EVAL_VALUE_H

#include <ival.h>
#include <stdint.h>

typedef enum {
    VALUE_INTERVAL,
    VALUE_BARE,  /* an interval that is printed without its decoration */
    VALUE_PLAIN, /* a number as it was written, held as its hull */
    VALUE_DOUBLE,
    VALUE_MID_RAD,
    VALUE_PAIR,
    VALUE_BOOLEAN,
    VALUE_DECORATION,
    VALUE_OVERLAP
} value_type_t;

typedef struct {
    value_type_t type;
    ival_rounding_t direction; /* in which a double is printed */
    bool is_whole;             /* an integer literal from 2^53 on, which a double may not hold */
    bool is_odd;               /* such a literal, and odd */
    bool is_long;              /* such a literal, and `integer` holds it */
    bool may_be_undefined;     /* trv because a function left its domain, as in sqrt([-1, 4]) */
    long integer;
    uint32_t node; /* for a tracer; 0 at first */
    union {
        ivald_t x;
        ivald_t pair[2];
        double number;
        double mid_rad[2];
        bool truth;
        ival_dec_t dec;
        ival_overlap_t overlap;
    };
} value_t;

static inline bool is_interval(const value_t *value)
{
    return value->type == VALUE_INTERVAL || value->type == VALUE_BARE || value->type == VALUE_PLAIN;
}

static inline value_t interval_value(ivald_t x)
{
    return (value_t){.type = VALUE_INTERVAL, .x = x};
}

static inline value_t double_value(double x, ival_rounding_t direction)
{
    return (value_t){.type = VALUE_DOUBLE, .direction = direction, .number = x};
}

static inline ival_dec_t weaker(ival_dec_t a, ival_dec_t b)
{
    return a < b ? a : b;
}

/* x, with its decoration lowered to `dec` if that is the weaker. */
static inline ivald_t limited(ivald_t x, ival_dec_t dec)
{
    return dec < x.dec ? ivald_set_dec(x.bare, dec, NULL) : x;
}

#endif
