"""What sqlite3 does in CPython 3.11. The tests run this on both Pythons."""

import os
import sqlite3
from typing import Any, Callable, Iterator, List


def start(path: str, **options: Any) -> sqlite3.Connection:
    db = connect(path, **options)
    db.execute("CREATE TABLE t(a UNIQUE)")
    return db


def connect(path: str, **options: Any) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=0, **options)


def rows(db: sqlite3.Connection) -> List[int]:
    return [row[0] for row in db.execute("SELECT a FROM t ORDER BY a")]


def outcome(action: Callable, *arguments: object) -> str:
    try:
        action(*arguments)
    except sqlite3.ProgrammingError:
        return "ProgrammingError"
    except sqlite3.Error as error:
        return f"{type(error).__name__}: {error}"
    return "ok"


LOCKED = "OperationalError: database is locked"


def test_only_a_commit_shows_to_others(path: str) -> None:
    mine, other = start(path), connect(path)
    mine.execute("INSERT INTO t VALUES (1)")
    other.rollback()
    with other:
        assert (rows(mine), rows(other)) == ([1], [])
    assert mine.in_transaction and not other.in_transaction
    mine.commit()
    assert rows(other) == [1]


def test_closing_undoes_and_unlocks(path: str) -> None:
    mine, other = start(path, isolation_level=None), connect(path)
    mine.execute("BEGIN EXCLUSIVE")
    mine.execute("INSERT INTO t VALUES (1)")
    assert outcome(rows, other) == LOCKED
    mine.close()
    mine.close()
    assert rows(other) == []
    assert outcome(mine.commit) == outcome(mine.cursor) == "ProgrammingError"


def test_a_second_writer_is_refused(path: str) -> None:
    mine, other = start(path), connect(path)
    mine.execute("INSERT INTO t VALUES (1)")
    assert outcome(other.execute, "INSERT INTO t VALUES (2)") == LOCKED
    mine.commit()
    other.execute("INSERT INTO t VALUES (2)")
    other.commit()
    assert rows(mine) == [1, 2]


def test_with_rolls_back_when_its_commit_fails(path: str) -> None:
    db = start(path)
    db.execute("PRAGMA foreign_keys = ON")
    db.execute("CREATE TABLE u(a REFERENCES t(a) DEFERRABLE INITIALLY DEFERRED)")

    def orphan() -> None:
        with db:
            db.execute("INSERT INTO u VALUES (1)")

    assert outcome(orphan) == "IntegrityError: FOREIGN KEY constraint failed"
    assert not db.in_transaction
    assert connect(path).execute("PRAGMA foreign_keys").fetchone() == (0,)


def test_no_isolation_level_commits(path: str) -> None:
    db = start(path, isolation_level="immediate")
    db.execute("/* why */ -- and how\n insert INTO t VALUES (1)")
    assert db.isolation_level == "IMMEDIATE" and db.in_transaction
    db.isolation_level = None
    db.execute("INSERT INTO t VALUES (2)")
    assert rows(connect(path)) == [1, 2] and db.total_changes == 2


def test_execute_takes_one_statement(path: str) -> None:
    db = start(path)
    twice = "INSERT INTO t VALUES (1); INSERT INTO t VALUES (2)"
    assert outcome(db.execute, twice) == "ProgrammingError"
    assert outcome(db.executemany, "SELECT ?", [(1,)]) == "ProgrammingError"
    assert outcome(db.execute, "SELECT :a", {}) == "ProgrammingError"
    assert db.execute("SELECT ';' AS [;] ; -- ;SELECT").fetchall() == [(";",)]
    assert db.execute(" -- nothing").fetchall() == []
    db.execute(
        """CREATE TRIGGER up AFTER INSERT ON t WHEN new.a = 1 BEGIN
             INSERT INTO t VALUES (CASE WHEN 1 THEN 7 END);
             SELECT CASE WHEN 1 THEN 1 END;
           END;"""
    )
    assert db.execute("INSERT INTO t VALUES (1) RETURNING a").fetchall() == [(1,)]
    assert rows(db) == [1, 7]


def test_a_script_commits_first_and_stops_at_a_fault(path: str) -> None:
    db = start(path)
    db.execute("INSERT INTO t VALUES (1)")
    script = "INSERT INTO t VALUES (2);; BEGIN; INSERT INTO t VALUES (3); oops; COMMIT"
    assert "syntax error" in outcome(db.executescript, script)
    assert db.in_transaction and rows(connect(path)) == [1, 2]


def test_temporary_tables_are_a_connections_own(path: str) -> None:
    start(path).execute("CREATE TEMP TABLE scrap(a)")
    assert "no such table" in outcome(connect(path).execute, "SELECT * FROM scrap")


def test_a_script_may_set_a_lower_limit(path: str) -> None:
    db = start(path)
    db.execute("PRAGMA max_page_count = 5")
    assert "full" in outcome(db.execute, "INSERT INTO t VALUES (zeroblob(100000))")


def test_a_copy_of_the_file_has_what_is_committed(path: str) -> None:
    db = start(path)
    db.execute("INSERT INTO t VALUES (1)")
    db.commit()
    db.execute("INSERT INTO t VALUES (2)")
    with open(path + ".copy", "wb") as copy:
        copy.write(open(path, "rb").read())
    db.commit()
    assert (rows(db), rows(connect(path + ".copy"))) == ([1, 2], [1])
    db.close()
    os.remove(path)
    assert "no such table" in outcome(rows, connect(path))


def test_a_file_that_is_no_database_is_left_alone(path: str) -> None:
    with open(path, "w") as file:
        file.write("words " * 100)
    assert outcome(start, path) == "DatabaseError: file is not a database"
    assert open(path).read() == "words " * 100


STATEMENTS = [
    "INSERT INTO t VALUES (%d)",
    "INSERT INTO t VALUES (%d)",
    "INSERT OR ROLLBACK INTO t VALUES (%d)",
    "WITH n(a) AS (SELECT %d) INSERT INTO t SELECT a FROM n",
    "DELETE FROM t WHERE a = %d",
    "CREATE TABLE IF NOT EXISTS u%d(a)",
    "DELETE FROM u%d",
    "BEGIN -- %d",
    "BEGIN IMMEDIATE -- %d",
    "BEGIN EXCLUSIVE -- %d",
    "COMMIT -- %d",
    "ROLLBACK -- %d",
    "SAVEPOINT s%d",
    "RELEASE s%d",
    "ROLLBACK TO s%d",
    "VACUUM -- %d",
]
LEVELS = ["", "", None, "IMMEDIATE", "EXCLUSIVE"]


def dice(seed: int) -> Iterator[int]:
    """The two Pythons' own generators differ."""
    while True:
        seed = (seed * 1103515245 + 12345) % 2**31
        yield seed >> 12


def block(db: sqlite3.Connection, sql: str) -> None:
    with db:
        db.execute("INSERT INTO t VALUES (9)")
        db.execute(sql)


def play(path: str, seed: int) -> None:
    """Prints what comes of 60 random calls on three connections."""
    rolls = dice(seed)
    start(path).execute("PRAGMA journal_mode = " + ("DELETE", "WAL")[seed % 2]).close()
    dbs = [connect(path, isolation_level=LEVELS[next(rolls) % 5]) for _ in range(3)]
    for _ in range(60):
        which, move = next(rolls) % 3, next(rolls) % 16
        db = dbs[which]
        sql = STATEMENTS[next(rolls) % len(STATEMENTS)] % (next(rolls) % 3)
        if move == 0:
            db.close()
            db = dbs[which] = connect(path, isolation_level=LEVELS[next(rolls) % 5])
            result = "ok"
        elif move < 5:
            result = outcome(db.commit if move < 4 else db.rollback)
        elif move == 5:
            result = outcome(block, db, sql)
        elif move == 6:
            result = outcome(db.executescript, sql)
        elif move < 10:
            result = outcome(lambda: print(rows(db)))
        else:
            result = outcome(db.execute, sql)
        print(seed, which, move, sql, result, db.in_transaction)
    for db in dbs:
        db.close()


def run_all(folder: str) -> None:
    for name, test in sorted(globals().items()):
        if name.startswith("test_"):
            test(os.path.join(folder, name + "?.db"))
    for seed in range(60):
        play(os.path.join(folder, f"{seed}.db"), seed)
