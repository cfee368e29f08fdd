"""Python's interface to SQLite, over the real library."""

import _storage
import jython.re as re

apilevel, paramstyle, Binary = "2.0", "qmark", bytearray

_LEVELS = ("", "DEFERRED", "IMMEDIATE", "EXCLUSIVE")
_NAME_OR_QUOTED = re.compile(r"""'[^']*'|"[^"]*"|--[^\n]*|/\*.*?\*/|([:@$]\w+)""", re.S)


class Error(Exception):
    pass


class Warning(Exception):
    pass


class InterfaceError(Error):
    pass


class DatabaseError(Error):
    pass


class DataError(DatabaseError):
    pass


class InternalError(DatabaseError):
    pass


class NotSupportedError(DatabaseError):
    pass


class OperationalError(DatabaseError):
    pass


class IntegrityError(DatabaseError):
    pass


class ProgrammingError(DatabaseError):
    pass


class Row(tuple):
    """A row whose columns can also be had by name."""

    def __new__(cls, cursor, values):
        # type: (Cursor, tuple) -> Row
        row = tuple.__new__(cls, values)
        row._names = [column[0] for column in cursor.description]
        return row

    def keys(self):
        # type: () -> list[str]
        return list(self._names)

    def __getitem__(self, key):
        # type: (int | str) -> object
        if isinstance(key, str):
            folded = [name.lower() for name in self._names]
            if key.lower() not in folded:
                raise IndexError("No item with that key")
            key = folded.index(key.lower())
        return tuple.__getitem__(self, key)


def _in_order(sql, parameters):
    # type: (str, Mapping | Sequence) -> list
    if hasattr(parameters, "keys"):
        names = {name: None for name in _NAME_OR_QUOTED.findall(sql) if name}
        try:
            parameters = [parameters[name[1:]] for name in names]
        except KeyError as missing:
            raise ProgrammingError(f"no value was given for the parameter {missing}")
    return [str(value) if hasattr(value, "isoformat") else value for value in parameters]


class Cursor:
    arraysize = 1

    def __init__(self, connection):
        # type: (Connection) -> None
        self.connection, self.row_factory = connection, connection.row_factory
        self.description, self.rowcount, self.lastrowid = None, -1, None
        self._rows = iter(())  # type: Iterator[tuple]
        self._closed = False

    def _open(self):
        # type: () -> module
        if self._closed:
            raise ProgrammingError("Cannot operate on a closed cursor.")
        return self.connection._open()

    def _run(self, sql, parameters, only_changes):
        # type: (str, Mapping | Sequence, bool) -> list
        self.description, self.rowcount, self._rows = None, -1, iter(())
        level = self.connection.isolation_level
        begin = None if level is None else "BEGIN " + level
        return self._open().execute(sql, _in_order(sql, parameters), begin, only_changes)

    def execute(self, sql, parameters=()):
        # type: (str, Mapping | Sequence) -> Cursor
        columns, rows, self.rowcount, self.lastrowid = self._run(sql, parameters, False)
        self.description = tuple((name,) + (None,) * 6 for name in columns) if columns else None
        self._rows = iter(rows)
        return self

    def executemany(self, sql, many):
        # type: (str, Iterable[Mapping | Sequence]) -> Cursor
        self.rowcount = sum(self._run(sql, parameters, True)[2] for parameters in many)
        return self

    def executescript(self, script):
        # type: (str) -> Cursor
        database = self._open()
        self.connection.commit()
        database.script(script)
        return self

    def __iter__(self):
        # type: () -> Cursor
        return self

    def __next__(self):
        # type: () -> tuple
        self._open()
        row = next(self._rows)
        return self.row_factory(self, row) if self.row_factory else row

    def fetchone(self):
        # type: () -> tuple | None
        return next(self, None)

    def fetchmany(self, size=None):
        # type: (int | None) -> list[tuple]
        return [row for _, row in zip(range(size or self.arraysize), self)]

    def fetchall(self):
        # type: () -> list[tuple]
        return list(self)

    def close(self):
        # type: () -> None
        self._rows, self._closed = iter(()), True


def _checked(level):
    # type: (str | None) -> str | None
    if level is not None and level.upper() not in _LEVELS:
        raise ValueError(f"isolation_level must be None or one of {_LEVELS}")
    return level and level.upper()


class Connection:
    def __init__(self, database, isolation_level):
        # type: (str, str | None) -> None
        self._level, self.row_factory = _checked(isolation_level), None
        self._database = _storage.database("" if database == ":memory:" else database)

    @property
    def isolation_level(self):
        # type: () -> str | None
        return self._level

    @isolation_level.setter
    def isolation_level(self, level):
        # type: (str | None) -> None
        self._level = _checked(level)
        if level is None:
            self.commit()

    @property
    def in_transaction(self):
        # type: () -> bool
        return self._open().in_transaction()

    @property
    def total_changes(self):
        # type: () -> int
        return self._open().total_changes()

    def _open(self):
        # type: () -> module
        if self._database is None:
            raise ProgrammingError("Cannot operate on a closed database.")
        return self._database

    def _end(self, verb):
        # type: (str) -> None
        if self.in_transaction:
            self._open().script(verb)

    def cursor(self):
        # type: () -> Cursor
        self._open()
        return Cursor(self)

    def execute(self, sql, parameters=()):
        # type: (str, Mapping | Sequence) -> Cursor
        return self.cursor().execute(sql, parameters)

    def executemany(self, sql, many):
        # type: (str, Iterable[Mapping | Sequence]) -> Cursor
        return self.cursor().executemany(sql, many)

    def executescript(self, script):
        # type: (str) -> Cursor
        return self.cursor().executescript(script)

    def commit(self):
        # type: () -> None
        self._end("COMMIT")

    def rollback(self):
        # type: () -> None
        self._end("ROLLBACK")

    def close(self):
        # type: () -> None
        if self._database is not None:
            self._database.close()
        self._database = None

    def __enter__(self):
        # type: () -> Connection
        self._open()
        return self

    def __exit__(self, kind, value, traceback):
        # type: (type | None, object, object) -> None
        try:
            if kind is None:
                self.commit()
        finally:
            self.rollback()


def connect(database, timeout=5.0, detect_types=0, isolation_level="", check_same_thread=True):
    # type: (str, float, int, str | None, bool) -> Connection
    return Connection(database, isolation_level)
