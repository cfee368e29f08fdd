"""Shelves that keep each entry in a file of its own, so that changing one saves only that one."""

import _storage
from builtins import after_event, log_output
from jython.binascii import hexlify, unhexlify
from jython.cPickle import dumps, loads
from jython._abcoll import MutableMapping


class Shelf(MutableMapping):
    def __init__(self, filename, flag, writeback):
        # type: (str, str, bool) -> None
        self._folder = filename + ".shelf"
        self._read_only = flag == "r"
        self._cache = {} if writeback else None  # type: dict[str, object] | None
        if not _storage.is_folder(self._folder):
            self._create(filename, flag)
        elif flag == "n":
            self.clear()

    def _create(self, filename, flag):
        # type: (str, str) -> None
        for foreign in filter(_storage.is_file, (filename, filename + ".db", filename + ".dat")):
            log_output(f"{foreign} is a shelf of the C server's Python, and has not been imported; see 'crosswind import --help'")
        if flag in "rw":
            raise FileNotFoundError(2, "No such shelf", filename)
        _storage.make_folder(self._folder)

    def _file(self, key):
        # type: (str) -> str
        return self._folder + "/k" + hexlify(key.encode())

    def _remember(self, key, value):
        # type: (str, object) -> None
        if self._cache is not None:
            self._cache[key] = value
            after_event(self.sync)

    def __getitem__(self, key):
        # type: (str) -> object
        if self._cache and key in self._cache:
            return self._cache[key]
        pickled = _storage.read(self._file(key))
        if pickled is None:
            raise KeyError(key)
        value = loads(pickled)
        self._remember(key, value)
        return value

    def __setitem__(self, key, value):
        # type: (str, object) -> None
        self._write(key, value)
        self._remember(key, value)

    def _write(self, key, value):
        # type: (str, object) -> None
        self._require_writable()
        _storage.write(self._file(key), dumps(value, 2))

    def _require_writable(self):
        # type: () -> None
        if self._read_only:
            raise OSError("the shelf is open only for reading")

    def __delitem__(self, key):
        # type: (str) -> None
        self._require_writable()
        if key not in self:
            raise KeyError(key)
        _storage.remove(self._file(key))
        if self._cache:
            self._cache.pop(key, None)

    def __contains__(self, key):
        # type: (str) -> bool
        return _storage.is_file(self._file(key))

    def __iter__(self):
        # type: () -> Iterator[str]
        return (unhexlify(name[1:]).decode() for name in _storage.names(self._folder))

    def __len__(self):
        # type: () -> int
        return len(_storage.names(self._folder))

    def sync(self):
        # type: () -> None
        if self._cache and not self._read_only:
            for key, value in self._cache.items():
                self._write(key, value)
            self._cache.clear()

    close = sync

    def __enter__(self):
        # type: () -> Shelf
        return self

    def __exit__(self, *raised):
        # type: (*object) -> None
        self.close()


def open(filename, flag="c", protocol=None, writeback=False):
    # type: (str, str, int | None, bool) -> Shelf
    return Shelf(filename, flag, writeback)
