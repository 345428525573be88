/* Filling in a caller's ival_error_t. */
#ifndef IVAL_BASE_ERROR_H
#define IVAL_BASE_ERROR_H

#include <ival.h>

/* The bytes from `begin` up to, but without, `end`. */
typedef struct {
    size_t begin, end;
} span_t;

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
    return fault.cause == IVAL_CAUSE_NONE || fault.cause == IVAL_CAUSE_UNDECIDED_ORDER;
}

static inline bool report(ival_error_t *err, ival_cause_t cause)
{
    return report_fault(err, (fault_t){cause, {0, 0}});
}

#endif
