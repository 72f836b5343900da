"""The doctor's questions to the mail server. It names each mailbox to the server, and sends nothing."""

from aiosmtplib import SMTP, SMTPAuthenticationError, SMTPException, SMTPRecipientRefused, SMTPSenderRefused

from bot.store.channels import Channel
from handlers.findings import Finding, fail, ok, unreachable
from handlers.mail.server import Server


async def examine(server: Server, mailboxes: list[Channel]) -> list[Finding]:
    try:
        async with server.connection() as client:
            await client.mail(server.sender.addr_spec)
            refused = [finding for each in mailboxes if (finding := await _refusal(client, server, each))]
            await client.rset()
    except SMTPAuthenticationError:
        return [fail("mail_login", url=server.place)]
    except SMTPSenderRefused as error:
        return [fail("mail_sender", url=server.place, status=error.code)]
    except (SMTPException, OSError) as error:
        return [unreachable("SMTP", server.place, error)]
    return refused or [ok("mail", url=server.place, count=len(mailboxes))]


async def _refusal(client: SMTP, server: Server, mailbox: Channel) -> Finding | None:
    try:
        await client.rcpt(mailbox.address.chat)
    except SMTPRecipientRefused as error:
        if error.code < 500:  # greylisting, or a busy server
            return None
        return fail(
            "mailbox_refused", name=mailbox.organisation, chat=mailbox.address.chat, status=error.code
        )
    finally:  # each gets a transaction of its own, as it does when it is sent to
        await client.rset()
        await client.mail(server.sender.addr_spec)
    return None
