"""ival's array forms as NumPy functions, through ctypes.

An array of intervals is an array of doubles whose last axis holds lo and hi.

    python3 numpy_arrays.py [PATH-OF-LIBIVAL]
"""
import ctypes
import ctypes.util
import sys

import numpy as np


def array_form(library, name, operand_count):
    """Makes a function of ival_NAME_n. Its operands broadcast, as NumPy's do."""
    form = getattr(library, f"ival_{name}_n")
    array = np.ctypeslib.ndpointer(np.float64, flags=["C_CONTIGUOUS", "ALIGNED"])
    form.argtypes = [array] * (1 + operand_count) + [ctypes.c_size_t]
    form.restype = None

    def function(*operands):
        arrays = [np.ascontiguousarray(x) for x in np.broadcast_arrays(*map(intervals, operands))]
        out = np.empty(arrays[0].shape)
        form(out, *arrays, out.size // 2)
        return out

    return function


def intervals(x):
    """Refuses what the library would take on trust, and what would be rounded on its way there."""
    x = np.asarray(x)
    if x.dtype != np.float64 or x.shape[-1:] != (2,):
        raise TypeError("an interval is two doubles, such as [1.0, 2.0]")
    lo, hi = x[..., 0], x[..., 1]
    empty = (lo == np.inf) & (hi == -np.inf)
    if not np.all(empty | ((lo <= hi) & (lo < np.inf) & (hi > -np.inf))):
        raise ValueError("these bounds make no interval")
    return x


def main():
    path = sys.argv[1] if len(sys.argv) > 1 else ctypes.util.find_library("ival")
    if path is None:
        sys.exit("libival was not found: give its path")
    library = ctypes.CDLL(path)
    add, div = (array_form(library, name, 2) for name in ("add", "div"))
    sqr, sqrt = (array_form(library, name, 1) for name in ("sqr", "sqrt"))

    x = np.array([[1.0, 1.0], [-3.0, 2.0], [0.0, np.inf]])
    y = div(sqrt(add(sqr(x), [16.0, 16.0])), [3.0, 3.0])
    for lo, hi in y:
        print(lo.hex(), hi.hex())


if __name__ == "__main__":
    main()
