"""Sends each letter as a plain-text mail with a link to its answer page."""

from datetime import datetime
from email.headerregistry import Address as MailAddress
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import format_datetime

from aiosmtplib import (
    SMTPAuthenticationError,
    SMTPConnectError,
    SMTPException,
    SMTPHeloError,
    SMTPRecipientsRefused,
    SMTPResponseException,
)

from bot.clock import JAPAN
from bot.delivery.pacing import Rate
from bot.delivery.platform import Parcel, SendError, TryLater, Undeliverable
from bot.messages.message import say
from bot.messages.render import for_terminal
from bot.operations.access import mailboxes
from bot.operations.core.desk import Desk
from bot.store.channels import MAIL, Address
from bot.store.database import UNAVAILABLE
from handlers.mail.server import Server

_LONGEST_TEXT = 100_000
_LONGEST_SUBJECT = 100
_LOGIN_PAUSE_SECONDS = 60  # a wrong password that is tried often locks the account
_TYPES = {"pdf": "pdf", "xlsx": "vnd.openxmlformats-officedocument.spreadsheetml.sheet"}


class MailSender:
    name = MAIL
    command_prefix = "/"
    desk: Desk
    """Set by `prepare`."""

    def __init__(self, server: Server, mails_a_minute: int) -> None:
        self._server, self._mails_a_minute = server, mails_a_minute

    async def prepare(self, desk: Desk) -> None:
        self.desk = desk
        await desk.do(mailboxes.follow_plan)

    def max_length(self, with_buttons: bool) -> int:
        return _LONGEST_TEXT

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        """The second keeps a burst within the connections that a server allows one client."""
        return [Rate(MAIL, self._mails_a_minute, 60), Rate(MAIL, 10, 1)]

    async def send(self, parcel: Parcel) -> None:
        try:
            async with self._server.connection() as client:
                # The link is made only now, so that an outage does not leave one for each attempt.
                link = await self.desk.do(lambda work: mailboxes.link_to(work, parcel.letter))
                await client.send_message(self._mail(parcel, *link))
        except UNAVAILABLE:
            raise TryLater("database") from None
        except (SMTPException, OSError) as error:
            raise classified(error) from None

    def _mail(self, parcel: Parcel, url: str, expires_at: datetime) -> EmailMessage:
        letter, sender = parcel.letter, self._server.sender
        foot = say(
            "mail.foot",
            name=letter.channel.organisation,
            url=url,
            expires_at=expires_at,
            asks=bool(parcel.keyboard),
        )
        mail = EmailMessage(SMTP)
        mail["From"], mail["To"] = (
            sender,
            MailAddress(letter.channel.organisation, addr_spec=letter.channel.address.chat),
        )
        mail["Subject"] = _subject(parcel.text)
        mail["Date"] = format_datetime(parcel.taken_at.astimezone(JAPAN))
        # It is the same on each attempt, so that a mail program can show a repeated one once.
        stamp = f"{letter.number}.{letter.parts_sent}.{letter.created_at.timestamp():.0f}"
        mail["Message-ID"] = f"<kinentai.{stamp}@{sender.domain}>"
        mail["Auto-Submitted"] = "auto-generated"
        words = for_terminal(foot, letter.channel.language, self.desk.plan)
        mail.set_content(f"{parcel.text}\n\n{words}\n", cte="base64")
        if file := parcel.file:
            subtype = _TYPES.get(file.name.rpartition(".")[2], "octet-stream")
            mail.add_attachment(file.content, "application", subtype, filename=_as_text(file.name))
        return mail


def _subject(text: str) -> str:
    line = text.splitlines()[0]
    return _as_text(line if len(line) <= _LONGEST_SUBJECT else f"{line[: _LONGEST_SUBJECT - 1]}…")


def _as_text(header: str) -> str:
    """Keep typed text from being read as an encoded word, which could hold a line break."""
    return header.replace("=?", "＝?")


def classified(error: SMTPException | OSError) -> SendError:
    """Return the error with only the server's code, as its words may quote an address or the login."""
    if isinstance(error, SMTPRecipientsRefused):
        error = error.recipients[0]
    if not isinstance(error, SMTPResponseException):
        return TryLater("timeout" if isinstance(error, TimeoutError) else "no_connection")
    cause = f"SMTP {error.code}"
    if isinstance(error, SMTPAuthenticationError):
        return TryLater(cause, _LOGIN_PAUSE_SECONDS)
    # A refusal of the connection or the greeting is not about this mail, so it waits for the server.
    about_the_mail = not isinstance(error, SMTPConnectError | SMTPHeloError)
    return Undeliverable(cause) if about_the_mail and error.code >= 500 else TryLater(cause)
