"""Python 3's built-ins where they differ from Jython's, and the helpers that compiled code calls.

The server has already put its own helpers here: check, text, as_dict, exec, import_module and others.
"""

import jython.__builtin__ as old
from jython.itertools import chain, ifilter, imap, izip

__all__ = [
    "FileExistsError", "FileNotFoundError", "IOError", "ModuleNotFoundError", "OSError", "PermissionError",
    "RecursionError", "__import__", "ascii", "chr", "compile", "eval", "exec", "exit", "filter", "format", "input",
    "isinstance", "map", "max", "min", "open", "print", "quit", "range", "repr", "round", "zip",
]

range, zip, filter, ascii = old.xrange, izip, ifilter, old.repr
OSError = IOError = EnvironmentError
ModuleNotFoundError, RecursionError = ImportError, RuntimeError
_TWINS = {str: old.basestring, int: (int, old.long)}
_MISSING = object()
_RESTYLED = (bool, float)


# Helpers of compiled code

def modernised(key):
    # type: (str) -> Callable[[type], type]
    """Gives a class's special methods their Python 2 names, and marks it for bare_super."""
    def adapt(cls):
        # type: (type) -> type
        own = cls.__dict__
        for new, former in (("__bool__", "__nonzero__"), ("__next__", "next"), ("__str__", "__py3_str__")):
            if new in own and former not in own:
                setattr(cls, former, own[new])
        if "__eq__" in own and "__ne__" not in own:
            cls.__ne__ = lambda self, other: not self == other
        setattr(cls, key, True)
        return cls
    return adapt


def bare_super(key, receiver):
    # type: (str, object) -> super
    classes = receiver.__class__.__mro__ + getattr(receiver, "__mro__", ())
    return old.super(next(cls for cls in classes if key in cls.__dict__), receiver)


def keyword_only(names, defaults):
    # type: (tuple[str, ...], dict[str, object]) -> Callable[[Callable], Callable]
    def wrap(function):
        # type: (Callable) -> Callable
        def call(*arguments, **keywords):
            # type: (*object, **object) -> object
            for name in names:
                if name not in keywords and name not in defaults:
                    raise TypeError(f"{function.__name__}() needs the keyword argument '{name}'")
            leading = [keywords.pop(name) if name in keywords else defaults[name] for name in names]
            return function(*leading, *arguments, **keywords)
        call.__name__, call.__doc__ = function.__name__, function.__doc__
        return call
    return wrap


def unpack(value, shape):
    # type: (Iterable, tuple) -> list
    """Gathers into a list the items that the shape's "*" stands for."""
    items = list(value)
    if "*" in shape:
        if len(items) < len(shape) - 1:
            raise ValueError(f"not enough values to unpack (expected at least {len(shape) - 1}, got {len(items)})")
        start = shape.index("*")
        end = start + len(items) - len(shape) + 1
        items[start:end] = [items[start:end]]
    for index, (item, part) in enumerate(zip(items, shape)):
        if isinstance(part, tuple):
            items[index] = unpack(item, part)
    return items


def unpack_each(values, shape):
    # type: (Iterable, tuple) -> Iterator[list]
    return (unpack(value, shape) for value in values)


def entries(mapping):
    # type: (Mapping) -> list[tuple]
    return [(key, mapping[key]) for key in mapping.keys()]


def merged(*mappings):
    # type: (*Mapping) -> dict
    return as_dict(chain(*map(entries, mappings)))


def caused(exception, cause):
    # type: (BaseException | type, BaseException | None) -> BaseException
    instance = exception() if isinstance(exception, type) else exception
    instance.__cause__ = cause
    return instance


# What calling a type does

def new_str(value="", encoding=None, errors="strict"):
    # type: (object, str | None, str) -> str
    return text(value) if encoding is None else text_decode(value, encoding, errors)


def new_bytes(value=(), encoding=None, errors="strict"):
    # type: (object, str | None, str) -> bytes
    return old.str(bytearray(value)) if encoding is None else text_encode(value, encoding, errors)


def new_dict(source=(), /, **more):
    # type: (Mapping | Iterable, **object) -> dict
    return as_dict(chain(entries(source) if hasattr(source, "keys") else source, more.items()))


new_type = old.type


# Methods of built-in types

class _Restyled:
    """Stands in for a value that Jython's own format writes differently."""

    def __init__(self, value):
        # type: (bool | float) -> None
        self._value = value

    def __format__(self, spec):
        # type: (str) -> str
        return format(self._value, spec)

    def __repr__(self):
        # type: () -> str
        return repr(self._value)


def _restyled(value):
    # type: (object) -> object
    return _Restyled(value) if old.isinstance(value, _RESTYLED) else value


def text_format(self, /, *arguments, **keywords):
    # type: (str, *object, **object) -> str
    named = {name: _restyled(value) for name, value in keywords.items()}
    return text(_old_format(_wide(self), *map(_restyled, arguments), **named))


def text_format_map(self, mapping):
    # type: (str, Mapping) -> str
    return text(import_module("string").Formatter().vformat(_wide(self), (), mapping))


def text_encode(self, encoding="utf-8", errors="strict"):
    # type: (str, str, str) -> bytes
    return utf8(self) if encoding == "utf-8" else _old_encode(_wide(self), encoding, errors)


def text_decode(self, encoding="utf-8", errors="strict"):
    # type: (bytes, str, str) -> str
    return text(_old_decode(self, encoding, errors))


def text_split(self, sep=None, maxsplit=-1):
    # type: (str, str | None, int) -> list[str]
    return self.split(sep, maxsplit)


def text_rsplit(self, sep=None, maxsplit=-1):
    # type: (str, str | None, int) -> list[str]
    return self.rsplit(sep, maxsplit)


def text_casefold(self):
    # type: (str) -> str
    return self.upper().lower()


def text_isdecimal(self):
    # type: (str) -> bool
    return self.isdigit()


def text_removeprefix(self, prefix):
    # type: (str, str) -> str
    return self[len(prefix):] if self.startswith(prefix) else self


def text_removesuffix(self, suffix):
    # type: (str, str) -> str
    return self[:len(self) - len(suffix)] if self.endswith(suffix) else self


def list_clear(self):
    # type: (list) -> None
    del self[:]


text_isnumeric, list_copy, dict_copy = text_isdecimal, list, new_dict
_wide, _old_encode, _old_decode, _old_format = old.unicode, old.unicode.encode, old.str.decode, old.unicode.format


# Built-in functions

def isinstance(value, kinds):
    # type: (object, type | tuple) -> bool
    if old.isinstance(kinds, tuple):
        return any(isinstance(value, kind) for kind in kinds)
    return old.isinstance(value, _TWINS.get(kinds, kinds))


def map(function, *iterables):
    # type: (Callable, *Iterable) -> Iterator
    return imap(text if function is str else function, *iterables)


def chr(code):
    # type: (int) -> str
    return text(old.unichr(code))


def repr(value):
    # type: (object) -> str
    shown = old.repr(value)
    return shown[1:] if old.isinstance(value, old.unicode) else shown[:-1] if old.isinstance(value, old.long) else shown


def format(value, spec=""):
    # type: (object, str) -> str
    if not spec and (old.isinstance(value, _RESTYLED) or old.type(value).__format__ == object.__format__):
        return text(value)
    return text(_wide(value).__format__(_wide(spec)) if old.isinstance(value, old.basestring) else old.format(value, spec))


def round(number, ndigits=None):
    # type: (float, int | None) -> float
    """Halves go to the even neighbour."""
    if ndigits is None:
        whole, fraction = divmod(number, 1)
        return int(whole) + (fraction > 0.5 or fraction == 0.5 and whole % 2 == 1)
    if old.isinstance(number, float):
        return float("%.*f" % (ndigits, number)) if ndigits >= 0 else old.round(number, ndigits)
    return number if ndigits >= 0 else round(number / 10 ** -ndigits) * 10 ** -ndigits


def _extreme(pick):
    # type: (Callable) -> Callable
    def extreme(*values, **options):
        # type: (*object, **object) -> object
        default = options.pop("default", _MISSING)
        if options.get("key", _MISSING) is None:
            del options["key"]
        if default is _MISSING:
            return pick(*values, **options)
        items = list(*values)
        return pick(items, **options) if items else default
    return extreme


min, max = _extreme(old.min), _extreme(old.max)


def print(*values, sep=" ", end="\n", file=None, flush=False):
    # type: (*object, str, str, object, bool) -> None
    (import_module("sys").stdout if file is None else file).write(sep.join(map(str, values)) + end)


def open(file, mode="r", buffering=-1, encoding=None, errors=None, newline=None):
    # type: (str, str, int, str | None, str | None, str | None) -> File
    return import_module("_files").File(file, mode, encoding)


def input(prompt=""):
    # type: (str) -> str
    raise EOFError("a script has no console to read from")


def exit(code=None):
    # type: (object) -> None
    raise SystemExit(code)


def __import__(name, globals=None, locals=None, fromlist=(), level=0):
    # type: (str, object, object, Sequence[str], int) -> module
    return import_module(name) if fromlist else import_top(name)


quit = exit


class FileNotFoundError(EnvironmentError):
    pass


class FileExistsError(EnvironmentError):
    pass


class PermissionError(EnvironmentError):
    pass


for _name in dir(old):
    globals().setdefault(_name, getattr(old, _name))
