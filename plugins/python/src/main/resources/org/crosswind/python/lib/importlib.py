"""Importing by name. Importing a module again already runs it again if its file has changed."""

from builtins import import_module


def reload(module):
    # type: (module) -> module
    return import_module(module.__name__)
