/* The uncertain form (9.7.4 b), with the finest ulp at which it fits the digits. */
#ifndef IVAL_TEXT_UNCERTAIN_H
#define IVAL_TEXT_UNCERTAIN_H

#include "text/inf_sup.h"

/* midpoint?radius with an ulp of 10^place. The digits have the slack that mpz_get_str asks for. */
typedef struct {
    bool negative;
    bool half_ulp;  /* then the radius is not written */
    char direction; /* 'u', 'd' or none */
    int place;
    char midpoint[IVAL_MAX_DIGITS + 3], radius[IVAL_MAX_DIGITS + 3];
} uncertain_t;

typedef struct {
    int finest, coarsest; /* the places to try */
    int digits;
    bool brief; /* then the radius has at most two digits */
} place_search_t;

/* x is bounded, and neither Empty nor [0, 0]. Returns false if its bounds differ too much. */
bool ival__plan_search(place_search_t *out, ival_t x, int digits, bool brief);

/* Each finds the first place that has a form, and the tightest form there; or returns false. */
bool ival__fit_exactly(uncertain_t *out, ival_t x, place_search_t search);
bool ival__fit(uncertain_t *out, ival_t x, place_search_t search); /* in words, where it can */

/* Returns false, having written nothing, where the form would not say x well. */
bool ival__put_uncertain(writer_t *out, ival_t x, int digits, bool brief);

#endif
