/* Filling in a caller's ival_error_t. */
#ifndef IVAL_BASE_ERROR_H
#define IVAL_BASE_ERROR_H

#include <ival.h>
#include <stdalign.h>
#include <stdint.h>
#include <string.h>

/* The bytes from `begin` up to, but without, `end`. It fits one register, and any text. */
typedef struct {
    alignas(uint64_t) uint32_t begin;
    uint32_t end;
} span_t;

/* Joined in a register: a span that is stored in halves stalls the load that copies it. */
static inline span_t span(uint64_t begin, uint64_t end)
{
    const uint64_t both =
        __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? begin << 32 | end : end << 32 | begin;
    span_t result;
    memcpy(&result, &both, sizeof result);
    return result;
}

typedef struct {
    ival_cause_t cause;
    span_t where;
} fault_t;

#define NO_FAULT ((fault_t){IVAL_CAUSE_NONE, {0, 0}})

/* The cause determines the signal. */
static inline ival_signal_t signal_of(ival_cause_t cause)
{
    switch (cause) {
    case IVAL_CAUSE_NONE:
    case IVAL_CAUSE_DOUBTFUL_PERCENT:
    case IVAL_CAUSE_DOUBTFUL_EXPONENT:
        return IVAL_OK;
    case IVAL_CAUSE_UNDECIDED_ORDER:
        return IVAL_POSSIBLY_UNDEFINED_OPERATION;
    case IVAL_CAUSE_NAI_OPERAND:
        return IVAL_INTVL_PART_OF_NAI;
    case IVAL_CAUSE_INVALID_ENCODING:
        return IVAL_INVALID_OPERAND;
    default:
        return IVAL_UNDEFINED_OPERATION;
    }
}

/* Returns whether the operation still has a result. */
static inline bool report_fault(ival_error_t *err, fault_t fault)
{
    if (err != NULL)
        *err = (ival_error_t){signal_of(fault.cause), fault.cause, fault.where.begin,
                              fault.where.end - fault.where.begin};
    return fault.cause == IVAL_CAUSE_NONE || fault.cause == IVAL_CAUSE_UNDECIDED_ORDER ||
           signal_of(fault.cause) == IVAL_OK;
}

static inline bool report(ival_error_t *err, ival_cause_t cause)
{
    return report_fault(err, (fault_t){cause, {0, 0}});
}

#endif
