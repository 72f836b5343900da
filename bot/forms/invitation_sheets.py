"""The sheets that enrol a department's duty officers: one page each, with a code, a QR code and the steps."""

from dataclasses import dataclass
from datetime import datetime

from bot.forms.paper import GAP, Cell, Paper, Row, Sheet, line, title
from bot.messages.message import Message, say
from bot.messages.render import render, spell_commands
from bot.plan.model import Plan

_QR_LINES = 11


@dataclass(frozen=True)
class WaysIn:
    """The platforms on which an officer can reach the bot."""

    platforms: tuple[str, ...]
    slack_command: str
    telegram_bot: str | None = None
    app_url: str = ""

    def scanned(self, code: str) -> str:
        """Return what the QR code holds: Telegram's link, the sign-in page, or the text to send."""
        if self.telegram_bot:
            return f"https://t.me/{self.telegram_bot}?start={code}"
        if self.platforms == ("web",):
            return self.app_url
        if set(self.platforms) <= {"slack", "web"}:
            return f"{self.slack_command} join {code}"
        # Slack keeps /join for itself, and a one-to-one chat needs no slash on any platform.
        return f"join {code}" if "slack" in self.platforms else f"/join {code}"


def invitation_sheets(
    plan: Plan, codes: dict[str, str], uses: int, expires_at: datetime, ways: WaysIn, language: str
) -> Paper:
    """Return a page for each organisation in `codes`."""

    def words(message: Message, prefix: str = "/") -> str:
        return spell_commands(render(message, plan, language), prefix)

    def steps(platform: str, code: str) -> Row:
        message = {
            "slack": say("sheet.slack", code=code),
            "telegram": say("sheet.telegram", code=code, bot=ways.telegram_bot),
            "lineworks": say("sheet.lineworks", code=code),
            "web": say("sheet.web", url=ways.app_url),
        }[platform]
        prefix = f"{ways.slack_command} " if platform == "slack" else "/"
        name, _, text = words(message, prefix).partition("\n")
        return Row((Cell(name, 4, "center"), Cell(text, 20, size=11)), lines=text.count("\n") + 2)

    def page(name: str, code: str) -> Sheet:
        terms = words(say("sheet.terms", uses=uses, expires_at=expires_at))
        rows = (
            title(heading),
            line(name, "center", size=24),
            line(words(say("sheet.purpose")), "center", size=11),
            GAP,
            Row((Cell(words(say("sheet.code")), 4, "center"), Cell(code, 20, "center", size=32))),
            Row((Cell(ways.scanned(code), 8, qr=True), Cell(terms, 16, size=12)), lines=_QR_LINES),
            line(words(say("sheet.scan", linked=bool(ways.telegram_bot), page=ways.platforms == ("web",)))),
            GAP,
            *(steps(platform, code) for platform in ways.platforms),
            GAP,
            line(words(say("sheet.cautions")), size=11),
        )
        return Sheet(name, rows)

    heading = words(say("sheet.heading"))
    return Paper(heading, tuple(page(name, code) for name, code in codes.items()), False, plan.name)
