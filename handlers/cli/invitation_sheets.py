"""`kinentai invite --all`: a printable sheet for each department, with a code for all its shifts."""

import asyncio
import os
import re
from datetime import timedelta
from pathlib import Path

from bot.clock import JAPAN
from bot.errors import SetupError
from bot.forms.files import Attachment
from bot.forms.invitation_sheets import WaysIn, invitation_sheets
from bot.operations.core.codes import code_hash, new_code
from bot.operator_words import words
from bot.store import audit, members
from handlers.cli.invite import invited
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk

OUT, USES, DAYS = Path("invitations.pdf"), 20, 14
_USERNAME = re.compile("[A-Za-z][A-Za-z0-9_]{3,31}")


def write_sheets(
    settings: Settings, typed: str | None, out: Path, uses: int, days: int, telegram_bot: str | None
) -> str:
    """Write the sheet of the organisation that `typed` names, or else every department's.

    The codes are stored last, so none is valid without its sheet, and a running bot waits for no drawing.
    """
    if os.path.lexists(out):  # it may be the only copy of codes that are still valid
        raise SetupError(words("cli.out_exists", file=out))
    ways = _ways_in(settings, telegram_bot)
    with open_desk(settings) as desk:
        plan, expires_at = desk.plan, desk.clock() + timedelta(days=days)
        names = [invited(plan, typed)] if typed else [n for n in plan.organisations if n != plan.name]
        codes = {name: new_code() for name in names}
        paper = invitation_sheets(plan, codes, uses, expires_at, ways, settings.lang)
        try:
            _write_for_owner(out, Attachment(paper, "pdf").content())
        except OSError as error:
            raise SetupError(words("cli.sheets_unwritten", file=out, cause=error.strerror)) from None
        try:
            with desk.work() as work:
                for name, code in codes.items():
                    members.add_invitation(work.connection, code_hash(code), name, None, expires_at, uses)
                    line = audit.Line("invite", account="command line", subject=name, detail=f"uses: {uses}")
                    audit.write(work.connection, line, work.now)
        except BaseException:
            out.unlink()  # nobody must hand out codes that do not work
            raise
    until = f"{expires_at.astimezone(JAPAN):%Y-%m-%d %H:%M}"
    return words("cli.sheets_written", count=len(codes), file=out, uses=uses, until=until)


def _write_for_owner(out: Path, content: bytes) -> None:
    out.parent.mkdir(parents=True, exist_ok=True)
    file = open(out, "xb", opener=lambda path, flags: os.open(path, flags, 0o600))  # noqa: SIM115
    try:
        with file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
    except BaseException:
        out.unlink()
        raise


def _ways_in(settings: Settings, telegram_bot: str | None) -> WaysIn:
    """Where no platform is set up yet, the sheet gives the steps for all of them."""
    if telegram_bot is not None:
        if not _USERNAME.fullmatch(telegram_bot := telegram_bot.removeprefix("@")):
            raise SetupError(words("cli.bad_bot_name"))
    elif settings.telegram_token:
        telegram_bot = asyncio.run(_ask_telegram(settings, settings.telegram_token.get_secret_value()))
    set_up = {
        "telegram": telegram_bot,
        "lineworks": settings.lineworks_bot_id,
        "slack": settings.slack_bot_token,
    }
    browser = ("web",) * bool(settings.web and settings.public_url)
    platforms = (*(name for name, setting in set_up.items() if setting), *browser) or tuple(set_up)
    return WaysIn(platforms, settings.slack_command, telegram_bot, settings.app_url)


async def _ask_telegram(settings: Settings, token: str) -> str | None:
    """Return the bot's username."""
    from telegram.error import TelegramError

    from handlers.cli.network import network_of
    from handlers.telegram.sender import make_bot

    url = settings.telegram_api_url
    bot, connections = make_bot(token.strip(), url, network_of(settings).httpx_options(url))
    try:
        return (await bot.get_me()).username
    except TelegramError as error:  # its text may hold the token
        raise SetupError(words("cli.no_bot_name", cause=type(error).__name__)) from None
    finally:
        await connections.shutdown()
