"""The mail server that the settings name, and a connection to it."""

import re
import ssl
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from email.headerregistry import Address
from email.utils import parseaddr
from urllib.parse import unquote, urlsplit

from aiosmtplib import SMTP, SMTPException

from bot.errors import SetupError
from bot.operator_words import words
from bot.plan.contacts import read_email

_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}
_ANSWER_SECONDS = 9
_FAREWELL_SECONDS = 0.5


@dataclass(frozen=True)
class Server:
    scheme: str
    host: str
    port: int
    login: tuple[str, str] | None = field(repr=False)
    sender: Address
    tls: ssl.SSLContext

    @property
    def place(self) -> str:
        return f"{self.host}:{self.port}"

    @asynccontextmanager
    async def connection(self) -> AsyncIterator[SMTP]:
        """Connect and log in. Even under smtp://, a password is encrypted if the server offers that."""
        optional = self.scheme == "smtp" and self.login
        client = SMTP(
            hostname=self.host,
            port=self.port,
            local_hostname=self.sender.domain,  # otherwise it is looked up, which can take seconds
            use_tls=self.scheme == "smtps",
            start_tls=None if optional else self.scheme == "smtp+starttls",
            tls_context=self.tls,
            timeout=_ANSWER_SECONDS,
        )
        try:
            await client.connect()
            if self.login:
                await client.login(*self.login)
            yield client
            with suppress(SMTPException, OSError):  # what was accepted stays accepted
                await client.quit(timeout=_FAREWELL_SECONDS)
        finally:
            client.close()


def read_server(url: str, sender: str, tls: ssl.SSLContext) -> Server:
    """Read the two settings. The URL is never shown, as it may hold a password."""
    scheme, _, rest = url.partition("://")
    # The login is cut off first, so that it may hold @, # or / as it is typed.
    login, _, place = rest.rpartition("@")
    try:
        parts = urlsplit(f"//{place}")
        host, port = parts.hostname or "", parts.port or _PORTS[scheme.lower()]
        valid = scheme.lower() in _PORTS and re.fullmatch(r"[\w.:-]+", host) and parts.path in ("", "/")
    except (ValueError, KeyError):
        valid = False
    if not valid or parts.query:
        raise SetupError(words("setting.bad_smtp_url"))
    user, _, password = login.partition(":")
    credentials = (unquote(user), unquote(password)) if login else None
    return Server(scheme.lower(), host, port, credentials, _sender(sender), tls)


def _sender(text: str) -> Address:
    name, address = parseaddr(text)
    try:
        return Address(name, addr_spec=read_email(address))
    except ValueError:
        raise SetupError(words("setting.bad_sender")) from None
