#!/bin/sh
# The NumPy example. It encloses sqrt(x^2 + 16) / 3, which exact rationals check here.
. "${srcdir:?}/tests/support/test.sh"
library=$build/.libs/$(sed -n "s/^dlname='\\(.*\\)'\$/\\1/p" "$build/libival.la")

# Runs Python code that has the example as `example` and its output as `rows`.
holds() {
    PYTHONPATH=$srcdir/examples "${PYTHON:?}" -B -c "
import ctypes, math, sys, unittest
from fractions import Fraction
import numpy as np
import numpy_arrays as example
rows = [[float.fromhex(bound) for bound in line.split()] for line in open('out')]
sub = example.array_form(ctypes.CDLL(sys.argv[1]), 'sub', 2)
raises = unittest.TestCase().assertRaises
def encloses(row, least_square, greatest_square):
    lo, hi = map(Fraction, row)
    slack = 1 + Fraction(1, 10**15)
    return least_square / slack <= lo**2 <= least_square and greatest_square <= hi**2 <= greatest_square * slack
$1" "$library" 2>err
}

succeeds() {
    "${PYTHON:?}" -B "$srcdir/examples/numpy_arrays.py" "$library" >out 2>err
}

check 'it succeeds' succeeds
check 'a point is enclosed' holds 'assert encloses(rows[0], Fraction(17, 9), Fraction(17, 9))'
check 'and an interval' holds 'assert encloses(rows[1], Fraction(16, 9), Fraction(25, 9))'
check 'and an unbounded one' holds 'assert rows[2] == [rows[1][0], math.inf]'
check 'operands may have strides, and broadcast' holds '
x = np.arange(12.0).reshape(2, 3, 2)[:, ::2]
assert (sub(x, [0.0, 1.0]) == x - [1, 0]).all()'
check 'what is no interval is refused' holds '
raises(ValueError, sub, [2.0, 1.0], [0.0, 0.0])
raises(ValueError, sub, [math.nan, 1.0], [0.0, 0.0])
raises(TypeError, sub, [1.0, 2.0, 3.0], [0.0, 0.0])
raises(TypeError, sub, [2**53 + 1, 2**53 + 1], [0.0, 0.0])'
finish
