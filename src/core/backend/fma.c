/* The back end of the other CPUs that have a fused multiply-add, for single intervals. */
#include "lanes/native.h"

#include "core/backend/inflation.h"
#include "core/backend/measures.h"
#include "core/backend/paired.h"

/* A change of mode may take four calls of libm here, so only fma is worth it. */
PRIMITIVE ival_t one_otherwise(operation_t op, ival_t a, ival_t b, ival_t c)
{
    return op == OP_FMA ? ival__switched_one(op, a, b, c) : perform(&ival__portable, op, a, b, c);
}

#include "core/backend/entries.h"

const backend_t ival__fma = BACKEND("fma", ival__switched_each, ival__try_inflate);
