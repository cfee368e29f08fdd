"""The JSON module of the C server. Unlike json, it allows raw line breaks in strings."""

import _storage
import json


class Error(Exception):
    pass


class EncodeError(Error):
    pass


class DecodeError(Error):
    pass


def decode(source, all_unicode=False):
    # type: (str | bytes, bool) -> object
    try:
        return json.loads(_storage.as_text(source), strict=False)
    except ValueError as fault:
        raise DecodeError(str(fault)) from fault


def encode(value):
    # type: (object) -> str
    try:
        return json.dumps(value)
    except (TypeError, ValueError) as fault:
        raise EncodeError(str(fault)) from fault
