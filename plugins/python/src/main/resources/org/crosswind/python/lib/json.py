"""Jython's json, giving Python 3's text and dictionaries that keep their order."""

from jython.json import JSONDecoder, JSONEncoder, dump, dumps, loads as _loads

JSONDecodeError = ValueError


def _plain(value):
    # type: (object) -> object
    kind = type(value)
    return str(value) if kind is str else [_plain(item) for item in value] if kind is list else value


def loads(source, object_hook=None, **options):
    # type: (str | bytes, Callable | None, **object) -> object
    def build(pairs):
        # type: (list[tuple]) -> object
        built = {str(key): _plain(value) for key, value in pairs}
        return object_hook(built) if object_hook else built

    options.setdefault("object_pairs_hook", build)
    return _plain(_loads(source, **options))


def load(file, **options):
    # type: (File, **object) -> object
    return loads(file.read(), **options)
