"""Jython's subprocess, with run(). The game waits for the command, so the script's time budget is its only timeout."""

from jython.subprocess import *


class TimeoutExpired(Exception):
    pass


class CompletedProcess:
    def __init__(self, args, returncode, stdout, stderr):
        # type: (Sequence[str], int, str | None, str | None) -> None
        self.args, self.returncode, self.stdout, self.stderr = args, returncode, stdout, stderr


def run(args, input=None, capture_output=False, check=False, timeout=None, text=False, **options):
    # type: (Sequence[str], str | None, bool, bool, float | None, bool, **object) -> CompletedProcess
    if capture_output:
        options.update(stdout=PIPE, stderr=PIPE)
    process = Popen(args, stdin=PIPE, **options)
    stdout, stderr = process.communicate(input)
    if check and process.returncode:
        raise CalledProcessError(process.returncode, args, stdout)
    return CompletedProcess(args, process.returncode, stdout, stderr)
