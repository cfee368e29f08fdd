"""Jython's os.path, with the questions about files going to the scripts' own view of them."""

from jython.posixpath import *

import _storage
from _files import missing

isfile, isdir = _storage.is_file, _storage.is_folder


def exists(path):
    # type: (str) -> bool
    return isfile(path) or isdir(path)


def getsize(path):
    # type: (str) -> int
    held = _storage.read(path)
    if held is None:
        raise missing(path)
    return len(held)
