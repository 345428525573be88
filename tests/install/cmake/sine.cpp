#include <iostream>
#include <ival/math.hpp>

int main() // NOLINT(bugprone-exception-escape): that fails the test
{
    using namespace ival::literals;
    std::cout << sin(0.1_iv) << '\n';
}
