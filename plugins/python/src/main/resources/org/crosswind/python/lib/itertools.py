"""Jython's itertools, under Python 3's names."""

from jython.itertools import *
from jython.itertools import ifilterfalse as filterfalse, izip_longest as zip_longest


def accumulate(items, func=lambda total, item: total + item):
    # type: (Iterable, Callable) -> Iterator
    total = None
    for index, item in enumerate(items):
        total = func(total, item) if index else item
        yield total
