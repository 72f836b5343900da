"""A real SMTP server on loopback, which keeps what it is given and can be made to fail."""

import asyncio
import re
from collections import defaultdict, deque
from email import message_from_bytes, policy
from urllib.parse import quote

from aiosmtpd.smtp import SMTP, AuthResult

USER, PASSWORD = "bot@pref.example", "p@ss/w0rd#119"
FROM = "kinentai@pref.example"


def link_in(text):
    return re.search(r"http\S+/answer/[0-9a-f]{32}", text)[0]


class FakeMail:
    def __init__(self, scheme="smtp", tls=None, login=False):
        self.scheme, self.tls, self.login = scheme, tls, login
        self.mails, self.posted = defaultdict(list), defaultdict(list)
        """Address to its messages, and to their texts."""
        self.left = set()
        """Addresses that do not exist."""
        self.faults = defaultdict(deque)
        """Address to what goes wrong the next times: a reply, "drop" or "hang"."""
        self.encrypted, self.logins = [], 0
        self._sessions = []

    async def __aenter__(self):
        implicit = self.tls if self.scheme == "smtps" else None
        self._server = await asyncio.get_running_loop().create_server(
            self._session, "127.0.0.1", 0, ssl=implicit
        )
        self.port = self._server.sockets[0].getsockname()[1]
        return self

    async def __aexit__(self, *_):
        self._server.close()
        for transport in filter(None, (session.transport for session in self._sessions)):
            transport.abort()

    def settings(self, password=PASSWORD):
        login = f"{quote(USER, safe='')}:{password}@" * self.login
        return {
            "smtp_url": f"{self.scheme}://{login}127.0.0.1:{self.port}",
            "mail_from": f"県 応援調整 <{FROM}>",
        }

    def _session(self):
        upgrades = self.scheme == "smtp+starttls"
        self._sessions = [session for session in self._sessions if session.transport]
        self._sessions.append(
            SMTP(
                self,
                hostname="mail.example",
                tls_context=None if self.scheme == "smtps" else self.tls,
                require_starttls=upgrades,
                auth_require_tls=upgrades,
                authenticator=self._authenticate,
            )
        )
        return self._sessions[-1]

    def _authenticate(self, _server, _session, _envelope, _mechanism, given):
        self.logins += 1
        return AuthResult(
            success=(given.login, given.password) == (USER.encode(), PASSWORD.encode()), handled=False
        )

    async def handle_RCPT(self, _server, session, envelope, address, _options):
        if self.login and not session.authenticated:
            return "530 5.7.0 authentication required"
        if address in self.left:
            return f"550 5.1.1 <{address}> user unknown"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, _session, envelope):
        (address,) = envelope.rcpt_tos
        if not envelope.content.isascii():
            return "554 this gateway takes seven bits only"
        fault = self.faults[address].popleft() if self.faults[address] else None
        if fault == "hang":
            await asyncio.Event().wait()
        if fault not in (None, "drop"):
            return fault
        mail = message_from_bytes(envelope.content, policy=policy.default)
        self.mails[address].append(mail)
        self.posted[address].append(mail.get_body(("plain",)).get_content().replace("\r\n", "\n"))
        self.encrypted.append(server.transport.get_extra_info("ssl_object") is not None)
        if fault == "drop":
            server.transport.abort()
        return "250 OK"
