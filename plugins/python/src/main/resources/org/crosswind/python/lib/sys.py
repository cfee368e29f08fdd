"""A game's own sys. What a script prints goes to the log, a line at a time."""

from builtins import after_event, exit, log_output, modules, search_path as path
from jython.sys import exc_info, getrecursionlimit, platform

argv = [""]
maxsize = 2 ** 63 - 1
version = "3.7.0 (Crosswind, on Jython)"
version_info = (3, 7, 0, "final", 0)


class _Log:
    def __init__(self):
        # type: () -> None
        self._pending = ""

    def write(self, piece):
        # type: (str) -> None
        *lines, self._pending = (self._pending + piece).split("\n")
        for line in lines:
            log_output(line)
        if self._pending:
            after_event(self.flush)

    def flush(self):
        # type: () -> None
        if self._pending:
            self.write("\n")


stdout = stderr = _Log()
