// The formula of camel.c on ival::batch, with the copies into and out of the batches.
#include "bench.h"

#include <algorithm>
#include <ival/batch.hpp>

namespace
{

using namespace ival::literals;

template <class T> T camel(const T &x, const T &y)
{
    const T x2 = sqr(x), y2 = sqr(y);
    return (4 - 2.1_iv * x2 + sqr(x2) / 3) * x2 + x * y + (4 * y2 - 4) * y2;
}

void pass(const work_t *work)
{
    constexpr size_t size = ival::batch<>::size();
    ival::batch<> x, y;
    for (size_t i = 0; i < work->count; i += size) {
        std::copy_n(static_cast<const ival::interval *>(work->a + i), size, x.begin());
        std::copy_n(static_cast<const ival::interval *>(work->b + i), size, y.begin());
        const ival::batch<> z = camel(x, y);
        std::copy(z.begin(), z.end(), static_cast<ival::interval *>(work->out + i));
    }
}

} // namespace

pass_t *const camel_on_batches = pass;
