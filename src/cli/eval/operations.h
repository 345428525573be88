/* The operations of ival eval, by their names in the standard. */
#ifndef IVAL_CLI_EVAL_OPERATIONS_H
#define IVAL_CLI_EVAL_OPERATIONS_H

#include "cli/eval/name.h"
#include "cli/eval/value.h"

/* Says which member of the union below is set. */
typedef enum {
    CALL_ABSENT, /* built without MPFR */
    CALL_CONSTANT,
    CALL_UNARY,
    CALL_BINARY,
    CALL_TERNARY,
    CALL_SET_BINARY, /* set and reverse operations, which always give trv */
    CALL_SET_TERNARY,
    CALL_POWER,
    CALL_POWER_REV,
    CALL_LOWER_BOUND, /* these three are `numeric` */
    CALL_UPPER_BOUND,
    CALL_MIDPOINT,
    CALL_PREDICATE,
    CALL_RELATION,
    CALL_MID_RAD, /* the rest are one of a kind */
    CALL_TO_PAIR,
    CALL_IS_MEMBER,
    CALL_OVERLAP,
    CALL_FROM_NUMS,
    CALL_NEW_DEC,
    CALL_SET_DEC,
    CALL_INTERVAL_PART,
    CALL_DECORATION_PART,
    CALL_BISECT,
    CALL_FROM_MID_RAD,
    CALL_INFLATE,
    CALL_SUM,
    CALL_DOT,
    CALL_BOUNDS,
    CALL_REAL_POWER
} call_kind_t;

typedef struct {
    const char *name;
    /* A letter for each: p is an integer, and n one that a long holds; l, u and m are numbers; r
     * and s amounts of at least 0; B is a bound; d is a decoration; X is an interval that is Entire
     * if left out; any other is an interval. A sum or a dot product repeats its parameters. */
    const char *parameters;
    call_kind_t call;
    union {
        ivald_t (*constant)(void);
        ivald_t (*unary)(ivald_t);
        ivald_t (*binary)(ivald_t, ivald_t);
        ivald_t (*ternary)(ivald_t, ivald_t, ivald_t);
        ivald_t (*power)(ivald_t, long);
        ivald_t (*power_rev)(ivald_t, ivald_t, long);
        double (*numeric)(ivald_t);
        bool (*predicate)(ivald_t);
        bool (*relation)(ivald_t, ivald_t);
    };
} eval_operation_t;

enum { SIGNATURE_SIZE = 40 };

/* What the operators do. BOUNDS is [a, b], and takes the decoration that follows it. */
typedef enum {
    OPERATOR_POS,
    OPERATOR_NEG,
    OPERATOR_ADD,
    OPERATOR_SUB,
    OPERATOR_MUL,
    OPERATOR_DIV,
    OPERATOR_PLUS_MINUS,
    OPERATOR_POWER,
    OPERATOR_BOUNDS
} operator_t;

const eval_operation_t *operation_of(operator_t symbol);

/* False for comparisons, and for numeric, set, reverse and decoration operations. */
bool is_real_function(const eval_operation_t *operation);

static inline bool repeats_parameters(const eval_operation_t *operation)
{
    return operation->call == CALL_SUM || operation->call == CALL_DOT;
}

/* Those that have names, from index 0 on; then NULL. */
const eval_operation_t *operation_at(size_t index);

/* NULL if there is none of that name. */
const eval_operation_t *find_operation(name_t name);

/* The name here of a function that is widely known by another, or NULL. */
const char *standard_name(name_t name);

/* Writes "name(a, b)", or a constant's name alone, and returns the length. */
int format_signature(char out[SIGNATURE_SIZE], const eval_operation_t *operation);

void list_operations(void);

#endif
