"""The way out of this machine, for every client: which proxy to use, and which authorities to trust.

Each library reads the proxy variables in its own way and none reads .env, so none is left to decide.
"""

import base64
import ipaddress
import os
import re
import ssl
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import certifi
from aiohttp import ClientRequest, ClientSession, ClientTimeout, TCPConnector
from yarl import URL

from bot.errors import SetupError
from bot.operator_words import words
from handlers.cli.settings import Settings

# HTTP_PROXY comes last for TLS too, as Slack's SDK has always taken it so.
_FOR_TLS, _FOR_PLAIN = ("HTTPS_PROXY", "ALL_PROXY", "HTTP_PROXY"), ("HTTP_PROXY", "ALL_PROXY")
_WITH_PORT = re.compile(r"(\[.*\]|[^:]*):([0-9]{1,5})")


@dataclass(frozen=True)
class Proxy:
    url: URL
    """It holds no credentials, because errors quote it."""
    credentials: tuple[str, str] | None = field(repr=False)

    @property
    def headers(self) -> dict[str, str]:
        if self.credentials is None:
            return {}
        return {
            "Proxy-Authorization": f"Basic {base64.b64encode(':'.join(self.credentials).encode()).decode()}"
        }


@dataclass(frozen=True)
class Network:
    proxies: dict[str, Proxy]
    """By the variable that names each."""
    exempt: list[str]
    tls: ssl.SSLContext
    ignored: list[str]
    """The variables that are set to something unusable, and can be done without."""

    def proxy_for(self, address: str | URL) -> Proxy | None:
        url = URL(address)
        if any(_covers(entry, url) for entry in self.exempt):
            return None
        names = _FOR_TLS if url.scheme in ("https", "wss") else _FOR_PLAIN
        return next((self.proxies[name] for name in names if name in self.proxies), None)

    def session(self, seconds: float) -> ClientSession:
        """The caller closes it."""
        proxy_for = self.proxy_for

        class RoutedRequest(ClientRequest):
            """Chooses for each request, as uploads, websockets and redirects lead to other hosts."""

            def update_proxy(self, *_offered: Any, **_named: Any) -> None:
                proxy = proxy_for(self.url)
                super().update_proxy(proxy.url if proxy else None, None, proxy.headers if proxy else None)
                if proxy and not self.is_ssl():  # there is no CONNECT to carry the credentials
                    self.headers.update(proxy.headers)

        return ClientSession(
            connector=TCPConnector(ssl=self.tls), request_class=RoutedRequest, timeout=ClientTimeout(seconds)
        )

    def httpx_options(self, address: str) -> dict[str, Any]:
        """For a client that calls only this one host."""
        import httpx  # only Telegram needs it, and it is slow to import

        options: dict[str, Any] = {"verify": self.tls, "trust_env": False}
        if proxy := self.proxy_for(address):
            tls = self.tls if proxy.url.scheme == "https" else None
            options["proxy"] = httpx.Proxy(str(proxy.url), auth=proxy.credentials, ssl_context=tls)
        return options


def session_for(settings: Settings, seconds: float) -> ClientSession:
    """Gives a session whose requests each have `seconds` to finish. The caller closes it."""
    return network_of(settings).session(seconds)


def network_of(settings: Settings) -> Network:
    """Raises SetupError for a proxy or a certificate file that cannot be used."""
    variables, proxies, ignored = settings.network_variables, {}, []
    for name in filter(variables.__contains__, _FOR_TLS):
        if proxy := _proxy(variables[name]):
            proxies[name] = proxy
        elif name == "ALL_PROXY":  # it is often set for other programs
            ignored.append(name)
        else:
            # The value is not shown, as it may hold a password.
            raise SetupError(words("setting.bad_proxy", name=name))
    file = Path(variables["SSL_CERT_FILE"]).absolute() if "SSL_CERT_FILE" in variables else None
    folders = [Path(each).absolute() for each in variables.get("SSL_CERT_DIR", "").split(os.pathsep) if each]
    if not all(map(os.path.isdir, folders)):
        ignored.append("SSL_CERT_DIR")
    exempt = re.findall(r"[^\s,;]+", variables.get("NO_PROXY", "").lower())
    system = ssl.get_default_verify_paths()
    return Network(
        proxies, exempt, _trust(system.openssl_cafile, system.openssl_capath, file, *folders), ignored
    )


def _proxy(value: str) -> Proxy | None:
    """The credentials are cut off first, so that a password may hold @, # or / as it is typed."""
    scheme, rest = value.split("://", 1) if "://" in value else ("http", value)
    login, _, place = rest.rpartition("@")
    try:
        url = URL(f"{scheme}://{place}").origin()
    except ValueError:
        return None
    if url.scheme not in ("http", "https") or not re.fullmatch(r"[\w.:-]+", url.raw_host or ""):
        return None
    user, _, password = login.partition(":")
    return Proxy(url, (unquote(user), unquote(password)) if login else None)


def _covers(entry: str, url: URL) -> bool:
    """An entry of NO_PROXY is *, a domain, an address or a range, and may end in a port."""
    if with_port := _WITH_PORT.fullmatch(entry):
        entry = with_port[1]
        if int(with_port[2]) != url.port:
            return False
    if entry == "*":
        return True
    host = (url.host or "").rstrip(".")
    try:
        addresses = ipaddress.ip_network(re.sub(r"[\[\]]", "", entry), strict=False)
    except ValueError:
        domain = entry.lstrip("*").strip(".")
        return host == domain or host.endswith(f".{domain}")
    try:
        return ipaddress.ip_address(host) in addresses
    except ValueError:
        return False


@cache  # reading a store takes tens of milliseconds
def _trust(system_file: str, system_folder: str, file: Path | None, *folders: Path) -> ssl.SSLContext:
    """A private authority is added to the system's, since a proxy may inspect only some hosts."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_default_certs()
    # OpenSSL leaves out the system's own store when the environment names another.
    with suppress(OSError):
        context.load_verify_locations(cafile=system_file)
    context.load_verify_locations(capath=system_folder)
    if not (context.cert_store_stats()["x509"] or _is_hashed(Path(system_folder))):
        context.load_verify_locations(certifi.where())  # Python on macOS comes with no store
    if file:
        try:
            _add(context, file)
        except (OSError, ValueError):
            raise SetupError(words("setting.bad_certificates", file=file)) from None
    for folder in folders:
        context.load_verify_locations(capath=folder)
        for each in () if _is_hashed(folder) else folder.glob("*"):
            with suppress(OSError, ValueError):
                _add(context, each)
    return context


def _is_hashed(folder: Path) -> bool:
    """OpenSSL looks in a folder only for the names that `openssl rehash` gives."""
    return any(folder.glob("????????.0"))


def _add(context: ssl.SSLContext, file: Path) -> None:
    """Windows exports a certificate as DER unless it is told otherwise."""
    content = file.read_bytes()
    if b"-----BEGIN" in content:
        context.load_verify_locations(cafile=file)
    else:
        context.load_verify_locations(cadata=content)
