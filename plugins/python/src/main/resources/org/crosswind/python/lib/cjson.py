"""The JSON module of the C server. Unlike json, it allows missing commas, and raw line breaks and any escape in strings."""

import _storage
import json
import re
from builtins import as_dict, plain

_DECODER = json.JSONDecoder(object_pairs_hook=as_dict, strict=False)
_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[-+.\w]+|\s+|.', re.S)
_ESCAPE = re.compile(r"\\(.)", re.S)


class Error(Exception):
    pass


class EncodeError(Error):
    pass


class DecodeError(Error):
    pass


def _escaped(found):
    # type: (re.Match) -> str
    letter = found.group(1)
    return found.group() if letter in '"\\/bfnrtu' else letter if letter == "'" else "\\" + found.group()


def _mended(text):
    # type: (str) -> str
    pieces, after_value = [], False
    for token in _TOKEN.findall(text):
        if not token.isspace():
            if after_value and token not in ",:]}":
                pieces.append(",")
            after_value = token not in ",:[{"
        pieces.append(_ESCAPE.sub(_escaped, token))
    return "".join(pieces)


def decode(source, all_unicode=False):
    # type: (str | bytes, bool) -> object
    text = _storage.as_text(source)
    try:
        return plain(_DECODER.decode(text))
    except ValueError:
        try:
            return plain(_DECODER.decode(_mended(text)))
        except ValueError as fault:
            raise DecodeError(str(fault)) from fault


def encode(value):
    # type: (object) -> str
    try:
        return json.dumps(value)
    except (TypeError, ValueError) as fault:
        raise EncodeError(str(fault)) from fault
