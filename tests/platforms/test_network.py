"""Every client goes through a real proxy, to servers that only a private authority vouches for."""

import ssl
from pathlib import Path

import pytest
from aiohttp import ClientHttpProxyError
from cryptography.hazmat.primitives.serialization import Encoding
from yarl import URL

from bot.clock import MovableClock, system_clock
from bot.errors import SetupError
from bot.messages.render import for_terminal
from handlers.cli.doctor import examine
from handlers.cli.logs import redact
from handlers.cli.network import network_of, session_for
from handlers.cli.service import running
from handlers.cli.settings import Settings, load_settings
from handlers.findings import Level
from tests.support.drill import THREE_AM
from tests.support.fake_jma import FakeJma
from tests.support.fake_lineworks import FakeLineWorks
from tests.support.fake_platform import FakePlatform
from tests.support.fake_slack import FakeSlack
from tests.support.officers import officer
from tests.support.proxy import LOGIN, PASSWORD, PROXY_ADDRESS, Authority, Proxy
from tests.support.serving import ON_LINEWORKS, World, eventually, staff


@pytest.fixture(autouse=True)
def authority(tmp_path, monkeypatch):
    for name in ("SSL_CERT_FILE", "SSL_CERT_DIR"):
        monkeypatch.delenv(name, raising=False)
    made = Authority(tmp_path)
    monkeypatch.setattr(FakePlatform, "tls", made.server)
    return made


@pytest.fixture
def clock():
    """The fake servers date their answers by the machine's."""
    return system_clock


@pytest.fixture
async def proxy():
    async with Proxy() as started:
        yield started


@pytest.fixture
def configure(database, slack, telegram, lineworks):
    """Writes the variables to .env, and gives the settings for all three platforms."""

    def settings(further=None, **variables):
        Path(".env").write_text("".join(f"{name}={value}\n" for name, value in variables.items()))
        platforms = slack.settings() | telegram.settings() | lineworks.settings()
        return load_settings(plan="kanagawa", db=database, port=0, **platforms, **further or {})

    return settings


async def network_faults(settings):
    """Leaves out that nobody has joined."""
    found = [each.message for each in await examine(settings) if each.level is Level.FAIL]
    return [for_terminal(message, "en") for message in found if not message.key.startswith("doctor.no_")]


@pytest.mark.parametrize("clock", [MovableClock(THREE_AM)], ids=[""])
@pytest.mark.parametrize("exempt", [False, True], ids=["through", "exempt"])
async def test_every_client_goes_the_same_way(
    configure, proxy, authority, clock, slack, telegram, lineworks, monkeypatch, exempt
):
    """The libraries would find the proxy in the environment by themselves, but not the exemption in .env."""
    monkeypatch.setenv("ALL_PROXY", "socks5://127.0.0.1:9")
    if exempt:
        monkeypatch.setenv("HTTPS_PROXY", proxy.url)
    no_proxy = "[::1],127.0.0.0/8" if exempt else "[::1],127.0.0.1:9"
    settings = configure(https_proxy=proxy.url, NO_PROXY=no_proxy, SSL_CERT_FILE=authority.file.name)
    async with running(settings, clock) as service:
        await service.desk.do(lambda work: staff(work, on_lineworks=ON_LINEWORKS))
        await eventually(lambda: not any(link.problem for link in service.links))
        world = World(service, clock, slack, telegram, lineworks)
        await world.on_slack("KEN", "open 地震 静岡県")
        await world.on_slack("KEN", "form 2-2 xlsx")
        await officer(world, "lineworks", "atsugi").types("form 2-2 xlsx")
        await world.settle()
        await world.to_slack(slack.tap("UKEN", "CKEN", {"action_id": "tap:gone", "value": "gone"}))
        await eventually(lambda: any(path.startswith("/response") for path, _ in slack.callers))

    assert {path.split("/")[1] for path, _ in slack.callers} == {"api", "socket", "upload", "response"}
    assert {path.split("/")[1] for path, _ in lineworks.callers} == {"token", "v1.0", "upload"}
    assert telegram.posted
    callers = {address for fake in (slack, telegram, lineworks) for _, address in fake.callers}
    assert callers == {"127.0.0.1" if exempt else PROXY_ADDRESS}


async def test_the_doctor_goes_through_a_proxy_that_is_itself_behind_tls(
    configure, authority, slack, telegram
):
    async with Proxy(authority.server) as proxy, FakeJma(system_clock) as jma:
        settings = configure(jma.settings(), HTTPS_PROXY=proxy.url, SSL_CERT_FILE=authority.file)
        assert await network_faults(settings) == []
    assert {address for fake in (slack, telegram, jma) for _, address in fake.callers} == {PROXY_ADDRESS}
    assert ("/api/", PROXY_ADDRESS) in slack.callers  # where it reads the time


async def test_the_doctor_names_an_authority_that_is_not_trusted(configure):
    async with FakeJma(system_clock) as jma:
        faults = await network_faults(configure(jma.settings()))
    assert ["SSL_CERT_FILE" in fault for fault in faults] == [True] * 4


@pytest.mark.parametrize("place", ["system", "folder", "der"])
async def test_the_doctor_finds_the_authority(configure, authority, monkeypatch, tmp_path, place):
    (tmp_path / "certs").mkdir()
    (tmp_path / "certs" / "proxy.cer").write_bytes(authority.certificate.public_bytes(Encoding.DER))
    if place == "system":
        paths = ssl.get_default_verify_paths()._replace(openssl_cafile=str(authority.file))
        monkeypatch.setattr(ssl, "get_default_verify_paths", lambda: paths)
    variables = {"folder": {"SSL_CERT_DIR": "certs"}, "der": {"SSL_CERT_FILE": "certs/proxy.cer"}}
    assert await network_faults(configure(**variables.get(place, {}))) == []


@pytest.mark.parametrize("beside_bot", [False, True])
async def test_the_doctor_names_a_blocked_websocket_host(configure, proxy, authority, slack, beside_bot):
    settings = configure(HTTPS_PROXY=proxy.url, SSL_CERT_FILE=authority.file)
    async with FakeSlack(system_clock) as slack.socket_host:
        proxy.blocked.add(port := URL(slack.socket_host.url).port)
        if beside_bot:
            async with running(settings):
                (fault,) = await network_faults(settings)
        else:
            (fault,) = await network_faults(settings)
    assert f"wss://127.0.0.1:{port}" in fault and "403" in fault and "ticket" not in fault


async def test_plain_http_carries_the_proxys_credentials(proxy, monkeypatch):
    monkeypatch.setattr(FakePlatform, "tls", None)
    monkeypatch.setenv("http_proxy", proxy.url)
    async with FakeLineWorks(system_clock) as fake, session_for(Settings(), 5) as session:
        await session.get(f"{fake.url}/v1.0/bots/1")
    assert fake.callers == {("/v1.0/bots/1", PROXY_ADDRESS)}


async def test_the_proxys_password_is_in_no_error_and_no_log(proxy, slack, monkeypatch):
    monkeypatch.setenv("HTTPS_PROXY", proxy.url)
    proxy.blocked.add(URL(slack.url).port)
    async with session_for(Settings(), 5) as session:
        with pytest.raises(ClientHttpProxyError) as refusal:
            await session.get(slack.url)
    assert refusal.value.status == 403 and "w0rd" not in str(refusal.value)
    logged = redact(f"{refusal.value!r} {proxy.url} {PASSWORD}", Settings().secrets)
    assert "w0rd" not in logged and LOGIN not in logged


@pytest.mark.parametrize(
    ("no_proxy", "url", "direct"),
    [
        ("*", "https://bot.example", True),
        ("a.example, .BOT.example", "wss://wss.bot.example", True),
        ("*.bot.example", "https://bot.example", True),
        ("bot.example", "https://robot.example", False),
        ("bot.example:443", "https://bot.example", True),
        ("bot.example:8443", "https://bot.example", False),
        ("[::1]", "https://[::1]:8443", True),
        ("::1", "https://[::1]", True),
        ("[::1]:8443", "https://[::1]", False),
        ("10.0.0.0/8", "https://10.1.2.3", True),
        ("10.0.0.0/8,fd00::/8,[,/,:", "https://11.1.2.3", False),
    ],
)
def test_what_no_proxy_exempts(monkeypatch, no_proxy, url, direct):
    monkeypatch.setenv("HTTPS_PROXY", "proxy.example:8080")
    monkeypatch.setenv("no_proxy", no_proxy)
    assert (network_of(Settings()).proxy_for(url) is None) == direct


def test_the_environment_comes_before_the_file_and_a_password_may_be_typed_as_it_is(monkeypatch):
    Path(".env").write_text("https_proxy=http://file.example:1\n")
    monkeypatch.setenv("HTTPS_PROXY", f"http://me:{PASSWORD}@environment.example:2/")
    network = network_of(load_settings())
    proxy = network.proxy_for("https://bot.example")
    assert (str(proxy.url), proxy.credentials) == ("http://environment.example:2", ("me", PASSWORD))
    assert network.proxy_for("http://bot.example") is None


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("HTTPS_PROXY", "socks5://me:secret@proxy.example"),
        ("HTTP_PROXY", "http://me:secret@proxy.example:port"),
        ("SSL_CERT_FILE", "missing.pem"),
        ("SSL_CERT_FILE", ".env"),
    ],
)
async def test_what_cannot_be_used_is_refused_by_name(configure, name, value):
    settings = configure(**{name: value})
    with pytest.raises(SetupError, match=name):
        async with running(settings):
            pass
    (fault,) = await network_faults(settings)
    assert name in fault and "secret" not in fault


async def test_what_can_be_done_without_is_a_warning(configure, authority, caplog):
    settings = configure(all_proxy="socks5://127.0.0.1:9", SSL_CERT_DIR="gone", SSL_CERT_FILE=authority.file)
    async with running(settings):
        assert "ALL_PROXY is ignored" in caplog.text
    warned = [
        each.message for each in await examine(settings) if each.message.key == "doctor.network_ignored"
    ]
    assert [message.params["name"] for message in warned] == ["ALL_PROXY", "SSL_CERT_DIR"]
