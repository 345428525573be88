// The peers that are C++ headers, inlined into their loops as their users would have them.
#include "bench.h"

#include <cstring>
#include <functional>

#if __has_include(<CGAL/Interval_nt.h>)
#include <CGAL/Interval_nt.h>
#define HAVE_CGAL
#endif
#if __has_include(<boost/numeric/interval.hpp>)
#include <boost/numeric/interval.hpp>
#define HAVE_BOOST
#endif
#if __has_include(<fast_float/fast_float.h>)
#include <fast_float/fast_float.h>
#define HAVE_FAST_FLOAT
#endif

namespace
{

// Operands are converted to the peer's own type once for each set of inputs, outside the loop that
// counts, and lie side by side as ours do.
template <class Interval, class Operation, class Guard> void pass(const work_t *work)
{
    static const ival_t *converted = nullptr;
    static work_t own = {};
    const size_t n = work->count;
    if (converted != work->a || own.count != n) {
        free_work(own);
        own = allocate_work(n);
        converted = work->a;
        for (size_t i = 0; i < n; i++) {
            new (own.out + i) Interval(0);
            new (own.a + i) Interval(work->a[i].lo, work->a[i].hi);
            new (own.b + i) Interval(work->b[i].lo, work->b[i].hi);
        }
    }
    static_assert(sizeof(Interval) == sizeof(ival_t), "the peer must store two doubles");
    auto *const out = reinterpret_cast<Interval *>(own.out);
    const Interval *const a = out + n;
    const Interval *const b = a + n;
    [[maybe_unused]] const Guard guard;
    for (size_t i = 0; i < n; i++)
        out[i] = Operation()(a[i], b[i]);
}

struct NoGuard {
};

// The formula of camel.c, in the same 14 operations.
struct Camel {
    template <class Interval> Interval operator()(const Interval &x, const Interval &y) const
    {
        const Interval three(3), four(4), two_point_one(0x1.0ccccccccccccp1, 0x1.0cccccccccccdp1);
        const Interval x2 = square(x), y2 = square(y);
        return (four - two_point_one * x2 + square(x2) / three) * x2 + x * y +
               (four * y2 - four) * y2;
    }
};

#define PASSES(Interval, Guard)                                                                    \
    {                                                                                              \
        pass<Interval, std::plus<>, Guard>, pass<Interval, std::multiplies<>, Guard>,              \
            pass<Interval, std::divides<>, Guard>                                                  \
    }

#ifdef HAVE_FAST_FLOAT
void parse_with_fast_float(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        const char *const text = work->texts[i];
        const char *const end = text + std::strlen(text);
        const char *const comma = fast_float::from_chars(text + 1, end, work->out[i].lo).ptr;
        fast_float::from_chars(comma + 2, end, work->out[i].hi);
    }
}
#endif

// The same bytes through the widest additions that the CPU has.
void vector_add(const work_t *work)
{
    using vector = double __attribute__((vector_size(64), may_alias));
    auto *const out = reinterpret_cast<vector *>(work->out);
    const auto *const a = reinterpret_cast<const vector *>(work->a);
    const auto *const b = reinterpret_cast<const vector *>(work->b);
    const size_t n = work->count * sizeof(ival_t) / sizeof(vector);
    for (size_t i = 0; i < n; i++)
        out[i] = a[i] + b[i];
}

} // namespace

const peers_t peers = {
#ifdef HAVE_CGAL
    PASSES(CGAL::Interval_nt<true>, NoGuard),
    PASSES(CGAL::Interval_nt<false>, CGAL::Protect_FPU_rounding<true>),
#else
    {},         {},
#endif
#ifdef HAVE_BOOST
    PASSES(boost::numeric::interval<double>, NoGuard),
#else
    {},
#endif
#ifdef HAVE_CGAL
    pass<CGAL::Interval_nt<true>, Camel, NoGuard>,
    pass<CGAL::Interval_nt<false>, Camel, CGAL::Protect_FPU_rounding<true>>,
#else
    nullptr,    nullptr,
#endif
#ifdef HAVE_FAST_FLOAT
    parse_with_fast_float,
#else
    nullptr,
#endif
    vector_add,
};
