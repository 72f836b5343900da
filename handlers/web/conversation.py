"""Hands what a page has posted to the pipeline: a tap, a typed line or a filled form."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from hashlib import sha256

from bot.messages.form import Form
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.replies import Reply
from handlers.web.cards import Card

Posted = Mapping[str, str]


@dataclass(frozen=True)
class OpenForm:
    """A form on a page. It is posted with the tap or line that opened it, so showing it stores nothing."""

    form: Form[str]
    opener: dict[str, str]
    entered: list[str]

    @classmethod
    def of(cls, form: Form[str], opener: Incoming, posted: Posted | None = None) -> "OpenForm":
        entered = [
            field.initial if posted is None else posted.get(f"f{n}", "").strip()
            for n, (_, field) in enumerate(form.fields)
        ]
        return cls(form, {"text": opener.text} if opener.tap is None else {"tap": opener.tap}, entered)

    @property
    def words(self) -> str:
        filled = zip(self.form.fields, self.entered, strict=True)
        return " ".join(f"{field.before}{value}{field.after}" for (_, field), value in filled if value)


@dataclass(frozen=True)
class Outcome:
    """What is shown to the person alone. With none of the three, the reply is among the letters."""

    card: Card | None = None
    form: OpenForm | None = None
    remark: str = ""
    """Its wording, under `page`."""


async def converse(pipeline: Pipeline, speaker: Incoming, posted: Posted) -> Outcome:
    """`speaker` says who is posting, and from where."""
    tap = posted.get("tap")
    said = replace(speaker, tap=tap, text="" if tap is not None else posted.get("text", ""))
    # Each page has its own `once`, so only the same post from the same page is a duplicate.
    digest = sha256(ascii([speaker.account.id, speaker.address, *posted.items()]).encode()).hexdigest()
    said = replace(said, key=f"page:{digest}" if posted.get("once") else None)
    if "filled" not in posted:
        return _shown(await pipeline.handle_once(said), said)
    opened = await pipeline.handle_once(replace(said, key=None))
    if not (opened and opened.form):
        return _shown(opened, said)
    filled = OpenForm.of(opened.form, said, posted)
    if not filled.words:
        return Outcome(form=filled, remark="form_empty")
    reply = await pipeline.handle_once(replace(said, tap=opened.keyboard[0][0].token, text=filled.words))
    outcome = _shown(reply, said)
    return replace(outcome, form=filled) if reply and not reply.ok else outcome  # what was entered stays


def _shown(reply: Reply | None, said: Incoming) -> Outcome:
    if reply is None:
        return Outcome(remark="sent_before")
    if reply.form:
        return Outcome(form=OpenForm.of(reply.form, said))
    return Outcome() if reply.posted else Outcome(Card.of_reply(reply))
