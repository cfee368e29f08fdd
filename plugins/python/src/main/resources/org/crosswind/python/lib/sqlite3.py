"""Python's interface to SQLite, over the real library."""

import _storage
import jython.re as re

apilevel, paramstyle, Binary = "2.0", "qmark", bytearray

_CHANGES_ROWS = re.compile(r"\s*(insert|update|delete|replace)\b", re.I)
_NAME_OR_QUOTED = re.compile(r"""'[^']*'|"[^"]*"|--[^\n]*|/\*.*?\*/|([:@$]\w+)""", re.S)


class Error(Exception):
    pass


class DatabaseError(Error):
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
        parameters = [parameters[name[1:]] for name in names]
    return [str(value) if hasattr(value, "isoformat") else value for value in parameters]


class Cursor:
    arraysize = 1

    def __init__(self, connection):
        # type: (Connection) -> None
        self.connection, self.row_factory = connection, connection.row_factory
        self.description, self.rowcount, self.lastrowid = None, -1, None
        self._rows = iter(())

    def execute(self, sql, parameters=()):
        # type: (str, Mapping | Sequence) -> Cursor
        changes_rows = _CHANGES_ROWS.match(sql)
        if changes_rows:
            self.connection._begin()
        columns, rows, count, last = self.connection._open().execute(sql, _in_order(sql, parameters))
        self.description = tuple((name,) + (None,) * 6 for name in columns) if columns else None
        self.rowcount, self.lastrowid = count if changes_rows else -1, last
        self._rows = iter(rows)
        return self

    def executemany(self, sql, many):
        # type: (str, Iterable[Mapping | Sequence]) -> Cursor
        self.rowcount = sum(self.execute(sql, parameters).rowcount for parameters in many)
        return self

    def executescript(self, script):
        # type: (str) -> Cursor
        self.connection.commit()
        self.connection._open().script(script)
        return self

    def __iter__(self):
        # type: () -> Cursor
        return self

    def __next__(self):
        # type: () -> tuple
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
        self._rows = iter(())


class Connection:
    def __init__(self, database, isolation_level):
        # type: (str, str | None) -> None
        self._database = _storage.database("" if database == ":memory:" else database)
        self.isolation_level, self.row_factory, self.in_transaction = isolation_level, None, False
        self._database.execute("SELECT 1", ())

    def _open(self):
        # type: () -> module
        if self._database is None:
            raise ProgrammingError("Cannot operate on a closed database.")
        return self._database

    def _begin(self):
        # type: () -> None
        if self.isolation_level is not None and self._open().control("BEGIN"):
            self.in_transaction = True

    def _end(self, verb):
        # type: (str) -> None
        self._open().control(verb)
        self.in_transaction = False

    def cursor(self):
        # type: () -> Cursor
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
        if self.in_transaction:
            self.rollback()
        self._database = None

    def __enter__(self):
        # type: () -> Connection
        return self

    def __exit__(self, kind, value, traceback):
        # type: (type | None, object, object) -> None
        self._end("ROLLBACK" if kind else "COMMIT")


def connect(database, timeout=5.0, detect_types=0, isolation_level="", check_same_thread=True):
    # type: (str, float, int, str | None, bool) -> Connection
    return Connection(database, isolation_level)
