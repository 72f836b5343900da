"""A real proxy on loopback, and a throwaway authority for the servers behind it."""

import asyncio
import base64
import ipaddress
import ssl
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from urllib.parse import quote, urlsplit

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

USER, PASSWORD = "shobo", "p@ss/w0rd#119"
LOGIN = base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode()
PROXY_ADDRESS = "127.0.0.2"
"""The proxy calls from here, so a server can tell what came through it."""


class Authority:
    def __init__(self, folder):
        own, servers = (ec.generate_private_key(ec.SECP256R1()) for _ in range(2))
        self.certificate = _certificate("authority", own, own, x509.BasicConstraints(True, None))
        self.file = folder / "authority.pem"
        self.file.write_bytes(self.certificate.public_bytes(Encoding.PEM))
        loopback = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
        (chain := folder / "server.pem").write_bytes(
            _certificate("server", servers, own, loopback).public_bytes(Encoding.PEM)
            + servers.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
        )
        self.server = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.server.load_cert_chain(chain)


def _certificate(name, key, signer, extension):
    now = datetime.now(UTC)
    return (
        x509.CertificateBuilder()
        .subject_name(x509.Name.from_rfc4514_string(f"CN={name}"))
        .issuer_name(x509.Name.from_rfc4514_string("CN=authority"))
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=1))
        .add_extension(extension, critical=True)
        .sign(signer, hashes.SHA256())
    )


class Proxy:
    def __init__(self, tls=None):
        self.blocked = set()
        """Ports."""
        self._tls, self._tunnels = tls, set()

    async def __aenter__(self):
        self._server = await asyncio.start_server(self._accept, "127.0.0.1", 0, ssl=self._tls)
        place = f"127.0.0.1:{self._server.sockets[0].getsockname()[1]}"
        self.url = f"{'https' if self._tls else 'http'}://{USER}:{quote(PASSWORD, safe='')}@{place}"
        return self

    async def __aexit__(self, *_):
        self._server.close()
        for tunnel in self._tunnels:
            tunnel.cancel()
        await asyncio.gather(*self._tunnels, return_exceptions=True)

    def _accept(self, reader, writer):
        self._tunnels.add(tunnel := asyncio.create_task(self._serve(reader, writer)))
        tunnel.add_done_callback(lambda _: writer.close())

    async def _serve(self, reader, writer):
        head = await reader.readuntil(b"\r\n\r\n")
        method, target, _ = head.decode().split(" ", 2)
        url = urlsplit(f"//{target}" if method == "CONNECT" else target)
        if f"Basic {LOGIN}\r\n".encode() not in head:
            writer.write(b"HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\n\r\n")
        elif url.hostname != "127.0.0.1" or url.port in self.blocked:
            writer.write(b"HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n")
        else:
            back, on = await asyncio.open_connection(url.hostname, url.port, local_addr=(PROXY_ADDRESS, 0))
            writer.write(b"HTTP/1.1 200 OK\r\n\r\n") if method == "CONNECT" else on.write(head)
            await asyncio.gather(_pass_on(reader, on), _pass_on(back, writer))


async def _pass_on(reader, writer):
    try:
        with suppress(OSError):
            while chunk := await reader.read(65_536):
                writer.write(chunk)
    finally:
        writer.close()
