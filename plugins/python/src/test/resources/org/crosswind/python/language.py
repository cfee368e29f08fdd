"""Each test_ function is a test. The file passes under CPython 3 too, which is where its expectations come from."""

from __future__ import annotations

import math
import os.path
from typing import List, Optional


def raises(kind, work):
    try:
        work()
    except kind as fault:
        return str(fault)
    raise AssertionError(f"no {kind.__name__}")


def test_division_and_numbers():
    assert (7 / 2, 7 // 2, -7 // 2, 2 ** -1, -2 ** 2) == (3.5, 3, -4, 0.5, -4)
    assert (0o17, 0b101, 0xFF, 1_000, 1e3, .5) == (15, 5, 255, 1000, 1000.0, 0.5)
    assert str(2 ** 70) == repr(2 ** 70) == "1180591620717411303424" and type(2 ** 70) is int
    assert [round(0.5), round(1.5), round(2.5), round(-2.6), round(2.675, 2), round(1250, -2)] == [0, 2, 2, -3, 2.67, 1200]
    assert str(math.floor(2.5)) + str(math.ceil(2.5)) + str(round(2.2)) == "232"
    assert str(0.1 + 0.2) == f"{0.1 + 0.2}" == "{}".format(0.1 + 0.2) == "0.30000000000000004"
    assert "{} {:.1f} {flag!s:>5}".format(True, 2.26, flag=False) == "True 2.3 False"


def test_text():
    name = "Zoë ☃"
    assert len(name) == 5 and name.upper() == "ZOË ☃" and isinstance(name, str) and type(name) is str
    assert str(name) == "{}".format(name) == "%s" % name == "".join(map(str, name)) == name
    assert name.encode() == b"Zo\xc3\xab \xe2\x98\x83" and str(name.encode(), "utf-8") == name.encode().decode() == name
    assert "\N{SNOWMAN}\u2603\x41\101\q" r"\n" == "☃☃AA" + chr(92) + "q" + chr(92) + "n"
    assert str(["a", 1]) == "['a', 1]" and "a b c".split(maxsplit=1) == ["a", "b c"]
    assert "x".replace("x", name) == name and "key_a".removeprefix("key_") == "a"
    assert raises(ValueError, lambda: fail(name)) == name
    größe = 2
    assert größe == 2


def fail(message):
    raise ValueError(message)


def test_f_strings():
    width, item = 6, {"name": "épée", "cost": 1234.5}
    assert f"{item['name']:>{width}}|{item['cost']:,.2f}|{width!r}|{{}}" == "  épée|1,234.50|6|{}"
    assert f"{width=} {width != 3} {'a:b'!r} {[1, 2][1:]} {(lambda x: x)(1)}" == "width=6 True 'a:b' [2] 1"
    assert "a" f"{width:03d}" 'b' rf"\n{None}" == "a006b\\nNone"


def test_annotations_are_passed_over():
    def first(items: List[int], *rest: int, fallback: Optional[int] = None, **more: str) -> int | None:
        chosen: int
        chosen = items[0] if items else fallback
        return chosen

    count: int = first([], fallback=3)
    assert count == 3


def test_nonlocal():
    total, last = 0, None

    def add(*amounts):
        def one(amount):
            nonlocal total
            total += amount

        nonlocal last
        for last in amounts:
            one(last)

    add(1, 2, 3)
    assert (total, last) == (6, 3)


def test_stars():
    first, *middle, last = range(5)
    (a, *b), *c = whole = ["xyz", 1]
    assert (first, middle, last, a, b, c, whole) == (0, [1, 2, 3], 4, "x", ["y", "z"], [1], ["xyz", 1])
    assert [tail for _, *tail in ("ab", "c")] == [["b"], []]
    for *front, back in [(1, 2)]:
        assert (front, back) == ([1], 2)
    assert [*"ab", 1, *middle] == ["a", "b", 1, 1, 2, 3] and {*"aa", "b"} == {"a", "b"}
    assert max(*[1, 5], 3, *(9,)) == 9 and dict(**{"a": 1}, **{"b": 2}) == {**{"a": 1}, "b": 2}

    def too_few():
        x, *y, z = [1]

    assert "not enough values" in raises(ValueError, too_few)


def test_keyword_only_parameters():
    class Shop:
        def price(self, base, /, *, tax, discount=1):
            return base + tax - discount

    assert Shop().price(10, tax=2) == 11 and Shop().price(10, discount=0, tax=0) == 10
    assert "tax" in raises(TypeError, lambda: Shop().price(10))
    raises(TypeError, lambda: Shop().price(10, 2, tax=1))
    assert (lambda *items, sep="-": sep.join(items))("a", "b") == "a-b"


def test_classes():
    class Base:
        """Documented."""

        def hail(self):
            return "base"

        @classmethod
        def make(cls):
            return cls()

    class Left(Base):
        def hail(self):
            return "left " + super().hail()

    class Right(Base):
        def hail(self):
            return "right " + super().hail()

    class Both(Left, Right):
        @classmethod
        def make(cls):
            return super().make()

        def __bool__(self):
            return False

        def __eq__(self, other):
            return True

        def __str__(self):
            return "é"

    both = Both.make()
    assert both.hail() == "left right base" and not both and not both != 1 and str(both) == f"{both}" == "é"
    assert Base.__doc__ == "Documented."


def test_metaclass():
    class Tagged(type):
        tag = 7

    class Thing(metaclass=Tagged):
        pass

    assert Thing.tag == 7


def test_exceptions():
    steps = []
    try:
        try:
            {}["k"]
        except KeyError as missing:
            raise ValueError("bad") from missing
        finally:
            steps.append("finally")
    except ValueError as fault:
        steps.append(type(fault.__cause__))
    assert steps == ["finally", KeyError]
    raises(FileNotFoundError, lambda: open("/no/such/file"))
    raises(OSError, lambda: os.listdir("/no/such/folder"))


def test_recursion_is_an_error_that_can_be_caught():
    def down(depth):
        return down(depth + 1)

    assert "recursion" in raises(RecursionError, lambda: down(0))


def test_dictionaries_keep_their_order():
    letters = "zqamxbk"
    table = {letter: 1 for letter in letters}
    table["c"] = 1
    assert "".join(table) == "".join(table.copy()) == "".join(dict(zip(table, table))) == letters + "c"
    assert list({"z": 1, "a": 2, "m": 3}.values()) == [1, 2, 3] and type(table) is dict


def test_comprehensions_and_generators():
    def both():
        yield from "ab"
        yield 1

    x = "kept"
    assert [x * y for x in (1, 2) for y in (3, 4) if y > 3] == [4, 8] and x == "kept"
    assert list(both()) == ["a", "b", 1] and next(map(abs, [-1])) == 1 and min([], default=4) == 4
    assert [[cell for cell in row] for row in ("ab", "c")] == [["a", "b"], ["c"]]


def test_statements():
    found = []
    for number in range(10):
        if number % 2 == 0: continue
        elif number > 5:
            break
        found += [number]; found[-1] *= 2
    else:
        found = None
    while found[1:]:
        del found[0]
    assert found == [10] and 1 < 2 <= 2 is not None and 3 not in found and \
        "abcdef"[::-2] == "fdb" and {(1, 2): 3}[1, 2] == 3


def test_exec_and_eval_take_python_3():
    scope = {"half": None}
    exec("half = f'{1 / 2}'", {}, scope)
    assert scope["half"] == "0.5" and eval("width / 2", {"width": 3}) == 1.5


def test_print():
    class Paper(list):
        write = list.append

    paper = Paper()
    print("a", 1, "é", sep="-", end="!", file=paper)
    assert "".join(paper) == "a-1-é!"


def test_renamed_modules():
    import builtins, configparser, queue, json
    from collections.abc import Mapping
    from itertools import zip_longest
    from urllib.parse import quote

    assert configparser.ConfigParser().sections() == [] and queue.Queue().empty() and isinstance({}, Mapping)
    assert list(zip_longest("a", "")) == [("a", None)] and quote("a b") == "a%20b" and builtins.len("a") == 1
    assert str(json.loads('{"z": ["a"], "b": 1.5}')) == "{'z': ['a'], 'b': 1.5}"
    assert "nowhere" in raises(ImportError, lambda: __import__("nowhere"))
