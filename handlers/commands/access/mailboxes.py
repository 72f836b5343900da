"""/mail: gives an organisation a mailbox, lists mailboxes and removes them."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations.access import mailboxes
from bot.plan.contacts import read_email
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from bot.store.channels import Address, Channel
from handlers.commands.access.channels import ALWAYS, take_language
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import UNDO, read_organisation, take_keyword

# Slack and mail programs put an address in brackets, after mailto:, or both.
_AROUND = re.compile(r"mailto:|[<>|,、;「」]", re.IGNORECASE)
_JOINED_ON = re.compile(r"(?<![^ ])([^ -~]+)(?=[!-~]*@)")
_REMOVE = re.compile(f"削除|remove|delete|{UNDO.pattern}", re.IGNORECASE)
_LINKS = re.compile(rf"(?:リンクを?|links?)(?:{_REMOVE.pattern})?", re.IGNORECASE)
_LIST = re.compile("一覧|list", re.IGNORECASE)


def _read_mail(request: Request) -> Intent:
    work, own = request.work, request.organisation
    addresses, text = _take_addresses(request.text)
    links, text = take_keyword(text, _LINKS)
    undo, text = take_keyword(text, _REMOVE)
    always, text = take_keyword(text, ALWAYS)
    language, text = take_language(text)
    named = read_organisation(take_keyword(text, _LIST)[1], request.plan)
    name = named or own
    if addresses and not (links or undo):
        chosen = language or work.policy.language
        new = [Channel(Address.of_mailbox(a, name), name, chosen, always=bool(always)) for a in addresses]
        return Intent(partial(mailboxes.add, work, new), name, Right.ENROL)
    if not (links or undo or always):
        everyone = [named] if named else request.plan.organisations
        in_reach = [each for each in everyone if allows(Posts(request.plan), own, Right.BIND, each)]
        return Intent(partial(mailboxes.show, work, in_reach), named)
    if links and not (undo or _REMOVE.search(links)):
        raise Refusal("mail_usage")
    meant = partial(_meant, request, name, addresses)
    if links:
        return Intent(lambda: mailboxes.end_links(work, name, meant()), name)
    if always:
        return Intent(lambda: mailboxes.choose(work, name, meant(), not undo), name)
    return Intent(lambda: mailboxes.remove(work, name, meant()), name, Right.ENROL)


def _take_addresses(text: str) -> tuple[list[str], str]:
    words = _JOINED_ON.sub(r"\1 ", _AROUND.sub(" ", text)).split()
    addresses = []
    for word in (word for word in words if "@" in word):
        try:
            addresses.append(read_email(word))
        except ValueError:
            raise Refusal("bad_mailbox", word=word[:80]) from None
    return list(dict.fromkeys(addresses)), " ".join(word for word in words if "@" not in word)


def _meant(request: Request, name: str, addresses: list[str]) -> list[Channel]:
    """Return the organisation's mailboxes with these addresses, or all of them if none is given."""
    own = {channel.address.chat.lower(): channel for channel in mailboxes.of(request.work, [name])}
    unknown = [address for address in addresses if address.lower() not in own]
    if unknown or not own:
        raise Refusal("no_mailbox", name=name, word=" ".join(unknown))
    return [own[address.lower()] for address in addresses] or list(own.values())


MAIL = Command(
    "mail", ("メール",), Right.BIND, _read_mail, locate=None, serves=EVERY_SCHEME, common_word=True
)
