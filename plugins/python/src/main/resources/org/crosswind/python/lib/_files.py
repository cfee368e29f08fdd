"""What open() returns. A file is read whole, and written whole when it is flushed or its event ends."""

import _storage
from builtins import after_event

# The most bytes in a character. A file's bytes are counted only once that could pass its limit.
_WIDEST = 4


def missing(path):
    # type: (str) -> FileNotFoundError
    return FileNotFoundError(2, "No such file or directory", path)


class File:
    def __init__(self, name, mode, encoding):
        # type: (str, str, str | None) -> None
        self.name, self.mode, self.closed = name, mode, False
        self.encoding = None if "b" in mode else encoding or "utf-8"
        self._readable, self._writable = "r" in mode or "+" in mode, "r" not in mode or "+" in mode
        self._appended = []  # type: list[str]
        self._unsaved = False
        if "x" in mode and _storage.is_file(name):
            raise FileExistsError(17, "File exists", name)
        held = None if "w" in mode else self._load(encoding)
        if held is None and "r" in mode:
            raise missing(name)
        self._held = held or ""
        self._position = len(self._held) if "a" in mode else 0
        if held is None:
            _storage.write(name, b"")
        self._allowed = _storage.allowed_bytes(name) if self._writable else 0
        self._spare = self._allowed // _WIDEST - len(self._held)
        self._size = None  # type: int | None

    def _load(self, encoding):
        # type: (str | None) -> str | None
        if self.encoding and not encoding:
            return _storage.read_text(self.name)
        raw = _storage.read(self.name)
        return raw.decode(encoding).replace("\r\n", "\n") if raw and self.encoding else raw

    def _encoded(self, piece):
        # type: (str) -> bytes
        return piece.encode(self.encoding) if self.encoding else piece

    def _measure(self, piece):
        # type: (str) -> int
        return len(self._encoded(piece)) - len(self._encoded("")) if piece else 0

    def _grow(self, piece):
        # type: (str) -> None
        """Refuses now what could not be saved later, when the script can no longer catch it."""
        if self._size is None:
            self._size = self._measure(self._whole())
        replaced = "" if "a" in self.mode else self._held[self._position:self._position + len(piece)]
        size = self._size + self._measure(piece) - self._measure(replaced)
        if size > self._allowed:
            _storage.require_room(self.name, size)
        self._size = size

    def _whole(self):
        # type: () -> str
        if self._appended:
            self._held += "".join(self._appended)
            self._appended = []
            self._position = len(self._held)
        return self._held

    def _require(self, allowed, ability):
        # type: (bool, str) -> None
        if self.closed:
            raise ValueError("I/O operation on closed file")
        if not allowed:
            raise OSError(f"{self.name} is not open for {ability}")

    def read(self, size=-1):
        # type: (int | None) -> str
        self._require(self._readable, "reading")
        whole, start = self._whole(), self._position
        piece = whole[start:] if size is None or size < 0 else whole[start:start + size]
        self._position += len(piece)
        return piece

    def readline(self):
        # type: () -> str
        end = self._whole().find("\n", self._position)
        return self.read(-1 if end < 0 else end + 1 - self._position)

    def readlines(self):
        # type: () -> list[str]
        return list(self)

    def __iter__(self):
        # type: () -> File
        return self

    def __next__(self):
        # type: () -> str
        line = self.readline()
        if not line:
            raise StopIteration
        return line

    def write(self, piece):
        # type: (str) -> int
        self._require(self._writable, "writing")
        if type(piece) is not str and not isinstance(piece, str):
            raise TypeError(f"write() needs text or bytes, not {type(piece).__name__}")
        self._spare -= len(piece)
        if self._spare < 0:
            self._grow(piece)
        if self._position >= len(self._held) or "a" in self.mode:
            self._appended.append(piece)
        else:
            self._held = self._held[:self._position] + piece + self._held[self._position + len(piece):]
            self._position += len(piece)
        self._touch()
        return len(piece)

    def writelines(self, lines):
        # type: (Iterable[str]) -> None
        self.write("".join(lines))

    def truncate(self, size=None):
        # type: (int | None) -> None
        self._require(self._writable, "writing")
        self._held = self._whole()[:self.tell() if size is None else size]
        self._size = None
        self._touch()

    def _touch(self):
        # type: () -> None
        if not self._unsaved:
            self._unsaved = True
            after_event(self.flush)

    def tell(self):
        # type: () -> int
        self._whole()
        return self._position

    def seek(self, offset, whence=0):
        # type: (int, int) -> int
        self._position = max(0, offset + (0, self.tell(), len(self._held))[whence])
        return self._position

    def flush(self):
        # type: () -> None
        if self._unsaved:
            self._unsaved = False
            _storage.write(self.name, self._encoded(self._whole()))

    def close(self):
        # type: () -> None
        self.flush()
        self.closed = True

    def __enter__(self):
        # type: () -> File
        return self

    def __exit__(self, *raised):
        # type: (*object) -> None
        self.close()
