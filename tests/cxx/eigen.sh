#!/bin/sh
# Eigen with intervals. Optimising it would take several times as long as running it.
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"
. "$srcdir/tests/cxx/compile.sh"
[ -n "$CXX" ] || skip 'the C++ headers need a C++17 compiler'
eigen=$(eigen_flags) || skip 'ival/eigen.hpp needs Eigen 3.4 (Debian: libeigen3-dev)'
CXXFLAGS="$CXXFLAGS -O0 -g0 $eigen"
# An object file for Windows has room for only 32,768 functions.
[ "$SYSTEM" != windows ] || CXXFLAGS="$CXXFLAGS -Wa,-mbig-obj"

# The example's system has the solution 1, 2, ... 200.
verifies_a_system() {
    compile -c "$srcdir/examples/krawczyk.cpp" -o example.o && runs example.o >out &&
        printed 'x[0] is in [0.99999999, 1.00000001]' &&
        printed 'x[199] is in [199.99999999, 200.00000001]'
}

# Each of these would need an order, or give a wrong answer. One run shows an error for each line.
refuses_what_it_cannot_do() {
    lines '#include <ival/eigen.hpp>' 'Eigen::Matrix<ival::interval, 2, 2> a;' \
        'bool finite = a.allFinite();' 'bool close = a.isApprox(a);' \
        'bool entries_finite = a.array().allFinite();' \
        'decltype(a) x = Eigen::Matrix2d().lu().solve(a);' >one.cpp
    ! compile -fsyntax-only one.cpp && printed one.cpp:3 && printed one.cpp:4 && printed one.cpp:5 &&
        printed is_common_interval && printed 'factors in doubles'
}

check_eigen() {
    check 'Eigen needs only ival.hpp for magnitudes' passes eigen_alone
    check 'ival/eigen.hpp works' passes eigen "-DMPFR_$HAVE_MPFR"
}

with_each_compiler check_eigen
check 'what needs an order does not compile' refuses_what_it_cannot_do
check "Krawczyk's method verifies a system" verifies_a_system
finish
