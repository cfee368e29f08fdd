"""Jython's os, with the calls about files going to the scripts' own view of them."""

from jython.os import *

import _storage
import os.path as path
from _files import missing


def listdir(folder="."):
    # type: (str) -> list[str]
    if not _storage.is_folder(folder):
        raise missing(folder)
    return _storage.names(folder)


def makedirs(name, mode=0o777, exist_ok=False):
    # type: (str, int, bool) -> None
    if not path.exists(name):
        _storage.make_folder(name)
    elif not exist_ok:
        raise FileExistsError(17, "File exists", name)


def remove(file):
    # type: (str) -> None
    if not _storage.is_file(file):
        raise missing(file)
    _storage.remove(file)


def rename(source, target):
    # type: (str, str) -> None
    held = _storage.read(source)
    if held is None:
        raise missing(source)
    if path.abspath(source) != path.abspath(target):
        _storage.write(target, held)
        _storage.remove(source)


def walk(top):
    # type: (str) -> Iterator[tuple[str, list[str], list[str]]]
    names = _storage.names(top)
    folders = [name for name in names if path.isdir(path.join(top, name))]
    yield top, folders, [name for name in names if name not in folders]
    for name in folders:
        yield from walk(path.join(top, name))


mkdir, unlink, replace = makedirs, remove, rename
