"""Names to import for annotations, which are never evaluated."""


class _Hint:
    def __getitem__(self, parameters):
        # type: (object) -> _Hint
        return self

    def __call__(self, *arguments, **keywords):
        # type: (*object, **object) -> _Hint
        return self


TYPE_CHECKING = False
Any = Callable = ClassVar = Dict = Final = Iterable = Iterator = List = Literal = Mapping = _Hint()
Optional = Sequence = Set = Tuple = Type = TypeVar = Union = Any


def cast(kind, value):
    # type: (object, object) -> object
    return value
