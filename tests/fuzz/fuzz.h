/* What the libFuzzer targets share. build-aux/fuzz builds and runs them. */
#ifndef IVAL_TESTS_FUZZ_FUZZ_H
#define IVAL_TESTS_FUZZ_FUZZ_H

#include <ival.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define require(condition) require_that(condition, #condition)

static inline void require_that(bool holds, const char *text)
{
    if (!holds) {
        fprintf(stderr, "false: %s\n", text);
        abort();
    }
}

static inline bool identical(ivald_t a, ivald_t b)
{
    return a.bare.lo == b.bare.lo && a.bare.hi == b.bare.hi && a.dec == b.dec;
}

/* x must be a valid datum, and come back from each kind of text. */
static inline void require_printable(ivald_t x, int digits)
{
    require(identical(x, ivald_set_dec(ival_from_nums(x.bare.lo, x.bare.hi, NULL), x.dec, NULL)));
    char text[2 * IVAL_MAX_DIGITS + IVAL_TEXT_SIZE];
    ival_error_t error;
    require(ivald_to_exact(text, sizeof text, x) < IVAL_TEXT_SIZE);
    require(identical(x, ivald_from_exact(text, &error)) && error.signal == IVAL_OK);
    for (int uncertain = 0; uncertain < 2; uncertain++) {
        require((uncertain ? ivald_to_uncertain : ivald_to_text)(text, sizeof text, x, digits) <
                (digits > 17 ? sizeof text : IVAL_TEXT_SIZE));
        const ival_t back = ivald_from_text(text, &error).bare;
        require(error.signal == IVAL_OK && back.lo <= x.bare.lo && x.bare.hi <= back.hi);
    }
}

#endif
