"""Jython's time, with Python 3's clocks."""

from jython.time import *
from jython.time import clock as monotonic, clock as perf_counter
