"""`kinentai invite --all`."""

import asyncio
import errno
import re
from datetime import timedelta
from pathlib import Path

import pytest
import zxingcpp
from pypdf import PdfReader
from sqlalchemy import select
from typer.testing import CliRunner

from bot.clock import JAPAN, system_clock
from bot.errors import SetupError
from bot.operations.core.codes import code_hash
from bot.plan.load import load_plan
from bot.store.tables import invitations
from handlers.cli.main import app
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.support.fake_telegram import BOT, TOKEN, FakeTelegram

CODE = re.compile(r"[0-9A-Z]{4}-[0-9A-Z]{4}-[0-9A-Z]{4}")
ONE = "大磯 --out invitations.pdf"
SLACK, LINEWORKS = {"slack_bot_token": "xoxb-fake"}, {"lineworks_bot_id": "1"}


def invite(arguments, plan="kanagawa", **settings):
    env = {f"KINENTAI_{name.upper()}": value for name, value in settings.items()}
    return CliRunner().invoke(app, ["invite", "--plan", plan, *arguments.split()], env=env)


def sheets(file="invitations.pdf"):
    """Each page's text, and what a phone reads from its QR code."""
    pages = PdfReader(file).pages
    return [(p.extract_text(), zxingcpp.read_barcode(p.images[0].image.convert("L")).text) for p in pages]


def stored(plan="kanagawa"):
    with open_desk(Settings(plan=plan)) as desk, desk.work() as work:
        return {row.code_hash: row for row in work.connection.execute(select(invitations))}


def test_each_department_gets_a_page_with_a_code_of_its_own():
    done = invite("--all --telegram-bot @example_bot", **SLACK, **LINEWORKS)
    assert done.exit_code == 0 and not CODE.search(done.output)
    assert Path("invitations.pdf").stat().st_mode & 0o777 == 0o600
    assert [round(side) for side in PdfReader("invitations.pdf").pages[0].mediabox[2:]] == [595, 842]
    codes, names = stored(), load_plan("kanagawa").organisations[1:]
    assert len(codes) == len(names) == 23
    for name, (text, scanned) in zip(names, sheets(), strict=True):
        (code,) = set(CODE.findall(text))
        invitation = codes[code_hash(code)]
        assert (invitation.organisation, invitation.uses) == (name, 20)
        assert scanned == f"https://t.me/example_bot?start={code}"
        until = invitation.expires_at.astimezone(JAPAN)
        terms = [
            name,
            f"{until.month}/{until.day} {until:%H:%M}",
            "20人",
            "電話・FAX",
            "部外者",
            "個別チャット",
        ]
        assert [each for each in terms if each not in text] == []
        assert text.count("③") == 3 and "〓" not in text


@pytest.mark.parametrize(("plan", "lang"), [("national", "ja"), ("chugoku-shikoku", "en")])
def test_every_kind_of_plan_has_one_page_for_each_code(plan, lang):
    assert invite("--all", plan, lang=lang).exit_code == 0
    assert len(PdfReader("invitations.pdf").pages) == len(stored(plan)) > 0


def test_one_sheet_on_other_terms():
    assert invite("大磯 --out new/oiso.pdf --uses 5 --days 2").exit_code == 0
    ((text, _),), (invitation,) = sheets("new/oiso.pdf"), stored().values()
    assert (invitation.organisation, invitation.uses, "5人" in text) == ("大磯町消防本部", 5, True)
    assert timedelta(hours=47) < invitation.expires_at - system_clock() <= timedelta(days=2)


@pytest.mark.parametrize(
    ("settings", "command", "platforms"),
    [
        (LINEWORKS, "/join", ["LINE WORKS"]),
        (SLACK | {"slack_command": "/shobo"}, "/shobo join", ["Slack"]),
        (SLACK | LINEWORKS, "join", ["LINE WORKS", "Slack"]),
        ({}, "join", ["Telegram", "LINE WORKS", "Slack"]),
    ],
)
def test_without_telegram_the_qr_code_holds_the_text_to_send(settings, command, platforms):
    invite(ONE, **settings)
    ((text, scanned),) = sheets()
    assert scanned == f"{command} {CODE.search(text)[0]}" and scanned in text
    assert re.findall("Telegram|LINE WORKS|Slack", text) == platforms


def test_the_browser_is_on_the_sheet_once_it_has_an_address():
    invite(ONE, public_url="https://bot.example/")
    ((text, scanned),) = sheets()
    assert (scanned, scanned in text, "Slack" in text) == ("https://bot.example/app/", True, False)
    invite("大磯 --out all.pdf --telegram-bot a_bot", public_url="https://bot.example", **SLACK, **LINEWORKS)
    ((text, _),) = sheets("all.pdf")
    assert text.count("③") == 4


async def test_telegram_is_asked_for_the_bots_username():
    async with FakeTelegram(system_clock) as telegram:
        wrong = telegram.settings() | {"telegram_token": f"{TOKEN}-revoked"}
        error = str((await asyncio.to_thread(invite, ONE, **wrong)).exception)
        assert "--telegram-bot" in error and TOKEN[10:] not in error and stored() == {}
        await asyncio.to_thread(invite, ONE, **telegram.settings())
        await asyncio.to_thread(invite, "大磯 --out offline.pdf --telegram-bot other_bot", **wrong)
    assert sheets()[0][1].startswith(f"https://t.me/{BOT['username']}?start=")
    assert sheets("offline.pdf")[0][1].startswith("https://t.me/other_bot?start=")


@pytest.mark.parametrize("failing", ["os.fsync", "bot.store.audit.write"])
def test_a_failure_leaves_neither_a_code_nor_a_file(failing, monkeypatch):
    def disk_full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(failing, disk_full)
    assert "No space left" in str(invite(ONE).exception)
    assert (stored(), Path("invitations.pdf").exists()) == ({}, False)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--all --out earlier.pdf", "already exists"),
        ("大磯 --out earlier.pdf/new.pdf", "cannot be written"),
        ("--all 大磯", "either a name or --all"),
        ("大磯 --uses 5", "for sheets"),
        ("--out new.pdf", "for sheets"),
        ("湘南地区 --out new.pdf", "unknown organisation"),
        ("--all --telegram-bot a/b?c", "username"),
    ],
)
def test_a_mistake_is_named_and_makes_no_code(arguments, cause):
    Path("earlier.pdf").write_text("kept")
    error = invite(arguments).exception
    assert isinstance(error, SetupError) and cause in str(error)
    assert (stored(), Path("earlier.pdf").read_text()) == ({}, "kept")


def test_a_plain_invitation_is_still_for_one_person():
    code = CODE.search(invite("大磯").output)[0]
    assert (stored()[code_hash(code)].uses, list(Path().glob("*.pdf"))) == (1, [])
