/* The AVX2 back end, for single intervals. */
#include "lanes/sse.h"

#include "core/backend/inflation.h"
#include "core/backend/measures.h"
#include "core/backend/paired.h"

PRIMITIVE ival_t one_otherwise(operation_t op, ival_t a, ival_t b, ival_t c)
{
    return ival__switched_one(op, a, b, c);
}

#include "core/backend/entries.h"

const backend_t ival__avx2 = BACKEND("avx2", ival__switched_each, ival__try_inflate);
