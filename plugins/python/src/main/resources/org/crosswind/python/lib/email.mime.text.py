"""Jython's text messages, with Python 3's as_bytes() and choice of character set."""

from jython.email.mime.text import MIMEText as _MIMEText


class MIMEText(_MIMEText, object):
    def __init__(self, text, subtype="plain", charset="utf-8"):
        # type: (str, str, str) -> None
        _MIMEText.__init__(self, text.encode(charset), subtype, charset)

    as_bytes = _MIMEText.as_string
