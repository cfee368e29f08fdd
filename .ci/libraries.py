"""A script test that loads the libraries which use native code or sun.misc.Unsafe."""

import os
import socket
import sqlite3
import subprocess


def test_libraries() -> None:
    assert os.stat(".").st_mode
    assert sqlite3.connect(":memory:").execute("SELECT 1").fetchone() == (1,)
    assert subprocess.call(["true"]) == 0
    server = socket.socket()
    server.bind(("127.0.0.1", 0))
    server.listen(1)
    server.close()
