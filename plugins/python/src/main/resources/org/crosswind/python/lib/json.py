"""Jython's json, giving Python 3's text and dictionaries that keep their order."""

from builtins import as_dict, plain
from jython.json import JSONDecoder, JSONEncoder, dump, dumps, loads as _loads

JSONDecodeError = ValueError


def loads(source, object_hook=None, **options):
    # type: (str | bytes, Callable | None, **object) -> object
    options.setdefault("object_pairs_hook", (lambda pairs: object_hook(plain(as_dict(pairs)))) if object_hook else as_dict)
    return plain(_loads(source, **options))


def load(file, **options):
    # type: (File, **object) -> object
    return loads(file.read(), **options)
