/* One program from two copies of this file, one of them built with -fno-exceptions. */
#include <ival/batch.hpp>

#include <csignal>
#include <cstdlib>

using namespace ival::literals;

enum { WAYS = 9 };

/* Intervals pass between the two. */
ival::interval fail_without_exceptions(int way, ival::interval x);

static ival::interval fail(int way, ival::interval x)
{
    const double nan = ival_mid(ival_empty());
    switch (way) {
    case 0:
        return {2, 1};
    case 1:
        return x + nan;
    case 2:
        return ival::decorated(nan).bare;
    case 3:
        return ival::decorated(2, 1).bare;
    case 4:
        return ival::from_text("[2, 1]");
    case 5:
        return "[2, 1]"_iv;
    case 6:
        return interval_part(ival::nai());
    case 7:
        return fmin(x, nan);
    default:
        return ival::batch<1>(nan)[0];
    }
}

#ifdef __cpp_exceptions

extern "C" void succeed(int /* signal */)
{
    std::_Exit(EXIT_SUCCESS);
}

static bool throws(int way)
{
    try {
        fail(way, 1);
    } catch (const ival::error &) {
        return true;
    }
    return false;
}

int main()
{
    for (int way = 0; way < WAYS; way++) {
        if (!throws(way))
            return EXIT_FAILURE;
    }
    std::signal(SIGABRT, succeed);
    try {
        fail_without_exceptions(0, 1);
    } catch (const ival::error &) {
    }
    return EXIT_FAILURE;
}

#else

ival::interval fail_without_exceptions(int way, ival::interval x)
{
    return fail(way, x);
}

#endif
