"""A relay on a loopback port in front of a PostgreSQL socket. It can be led elsewhere, or fall silent."""

import socket
from contextlib import suppress
from threading import Event, Thread

from sqlalchemy import make_url


class Relay:
    """It runs on threads, since the code under test blocks."""

    def __init__(self, target):
        self._target = target
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        self.requests = 0
        self._links = {}
        """Each pair of sockets, with the event that silences it."""
        self._silent, self._trap = False, None

    def __enter__(self):
        Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *_):
        _close(self._listener)
        self.cut()

    def url(self, database):
        return f"postgresql://postgres@127.0.0.1:{self.port}/{make_url(database).database}"

    def cut(self):
        for pair in list(self._links):
            self._end(pair)

    def lead_to(self, target, cut=True):
        """Without `cut`, the connections that it has stay where they are, as when a name is changed."""
        self._target = target
        if cut:
            self.cut()

    def fall_silent(self):
        """Every connection stays open at both ends and passes nothing, not even a close, ever again."""
        self._silent = True
        for silenced in list(self._links.values()):
            silenced.set()

    def fall_silent_at(self, words, delivered=False):
        """Fall silent when a client sends `words`, which the server gets only if they are `delivered`."""
        self._trap = words.encode(), delivered

    def resume(self):
        """New connections work again."""
        self._silent = False

    def _accept(self):
        with suppress(OSError):
            while True:
                client, server = self._listener.accept()[0], socket.socket(socket.AF_UNIX)
                client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                self._links[pair := (client, server)] = silenced = Event()
                if self._silent:
                    silenced.set()
                elif server.connect_ex(self._target):
                    self._end(pair)
                else:
                    for source, sink in (pair, pair[::-1]):
                        Thread(target=self._pass, args=(source, sink, pair, silenced), daemon=True).start()

    def _pass(self, source, sink, pair, silenced):
        with suppress(OSError):
            while (data := source.recv(65536)) and not silenced.is_set():
                if source is pair[0]:
                    self.requests += 1
                    if (trap := self._trap) and trap[0] in data:
                        self._trap = None
                        self.fall_silent()
                        if not trap[1]:
                            break
                sink.sendall(data)
        if not silenced.is_set():
            self._end(pair)

    def _end(self, pair):
        if self._links.pop(pair, None):
            for each in pair:
                _close(each)


def _close(connection):
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)  # closing alone wakes no thread that waits on it
    connection.close()
