/* What an expression can evaluate to. */
#ifndef IVAL_CLI_EVAL_VALUE_H
#define IVAL_CLI_EVAL_VALUE_H

#include <ival.h>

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
    bool is_long;  /* an integer literal that `integer` holds, though a double may not */
    bool is_whole; /* an integer literal of any size */
    long integer;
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

#endif
