"""Jython's math, with what Python 3 changed and added."""

from jython.math import *
from jython.math import ceil as _ceil, floor as _floor

inf, nan, tau = float("inf"), float("nan"), 2 * pi


def floor(x):
    # type: (float) -> int
    return x if isinstance(x, int) else int(_floor(x))


def ceil(x):
    # type: (float) -> int
    return x if isinstance(x, int) else int(_ceil(x))


def gcd(a, b):
    # type: (int, int) -> int
    return gcd(b, a % b) if b else abs(a)


def log2(x):
    # type: (float) -> float
    return log(x, 2)


def isfinite(x):
    # type: (float) -> bool
    return not (isinf(x) or isnan(x))


def isclose(a, b, *, rel_tol=1e-09, abs_tol=0.0):
    # type: (float, float, float, float) -> bool
    return a == b or abs(a - b) <= max(rel_tol * max(abs(a), abs(b)), abs_tol)
