"""Steps that find whose report it is, and for which force."""

from bot.errors import Refusal
from bot.plan.model import BATTALION
from bot.plan.names import node_names
from handlers.commands.reading.nearest import nearest
from handlers.commands.reading.report.shapes import Tokens, contains, find, has, only
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import AMOUNTS, NOTHING, QUIET, Tag, Token

_COUNTED = (Tag.KIND, *AMOUNTS, *NOTHING, Tag.KEYWORD)


def drop_addressees(sketch: Sketch) -> None:
    """「厚木市消防本部 ご担当者様」 and 「静岡県へ」 do not say whose count it is."""

    def addressee(name: Tokens, mark: Tokens, after: Tokens) -> Tokens | None:
        is_subject = has(after, Tag.LINK) or any(token.text in ("分", "の", "から") for token in after)
        return [*only(name, Tag.NAME), *after] if is_subject else after

    sketch.rewrite("(NAME+ [FILLER SIGNATURE]*) (HONORIFIC) ([LINK FILLER]?)", addressee)
    sketch.rewrite("(NAME) (FILLER)", lambda _name, after: after if after[0].text == "へ" else None)
    sketch.drop(Tag.HONORIFIC)
    # A letter names its reader first: the sender's lead, and then the sender.
    plan, names = sketch.plan, only(sketch.tokens, Tag.NAME)
    if (
        len(names) > 1
        and names[1].kind == sketch.sender
        and contains(sketch.tokens, "^[^KIND]* NAME [^KIND]* NAME")
    ):
        leads = {holder for group in plan.ancestors(sketch.sender) for holder in plan.by_name[group].holders}
        if names[0].kind in leads:
            sketch.tokens.remove(names[0])


def refuse_mistyped_name(sketch: Sketch) -> None:
    """Passed over, a lead's 「茅ケ埼 消火1」 would be offered as the lead's own count."""
    plan = sketch.plan
    found = find(sketch.tokens, "^[QUIET ADD]* UNKNOWN (?=[^NAME]*$)")
    leads = any(sketch.sender in plan.by_name[group].holders for group in plan.groups)
    if found and (leads or sketch.sender in (plan.superior, *plan.representatives)):
        word = found[0][-1].text[:30]
        if len(word) > 1 and set(nearest(word, node_names(plan))) - {sketch.sender}:
            raise Refusal("unknown_word", word=word, candidates=[])


def take_name(sketch: Sketch) -> None:
    """The sender's own name may stand anywhere. Another's is certain only at the start."""
    plan, names = sketch.plan, only(sketch.tokens, Tag.NAME)
    if not names:
        return
    # A wider name beside a narrower one is only a heading: 「県央地区 大和 消火1」.
    nodes = {name.kind for name in names}
    meant = [n for n in names if not any(n.kind in plan.ancestors(other) for other in nodes)]
    first = next(t for t in sketch.tokens if t.tag not in (*QUIET, Tag.ADD, Tag.LINK, Tag.OPEN))
    # But 「県央地区 消火5」 signed by its lead is the district's figure.
    if first.tag is Tag.NAME and contains(sketch.tokens, "^[^NAME]* NAME [^NAME LINE]* KIND"):
        meant = [first, *(name for name in meant if name is not first)]
    others = [name for name in meant if name.kind != sketch.sender]
    others = [name for name in others if name is first or not plan.is_group(name.kind)] or others
    subject = (others or meant)[0]
    listed = find(
        sketch.tokens, "(?<=[AMOUNT NOTHING PEOPLE]) [^NAME KIND]* NAME (?=[^NAME]* [KIND NOTHING])"
    )
    between = [found[-1] for found in listed if not plan.is_group(found[-1].kind)]
    before = next((name.kind for name in meant if between and name.start < between[0].start), sketch.sender)
    if len({name.kind for name in others}) > 1 or any(name.kind != before for name in between):
        raise Refusal("one_name")
    if subject is not first and plan.is_group(subject.kind):
        sketch.doubt("unknown_word", [subject])
    else:
        if others and not _is_plainly_named(sketch, subject, first):
            sketch.doubt("whose", [subject])
        sketch.name = subject.kind
    sketch.drop(Tag.NAME)


def take_force(sketch: Sketch) -> None:
    """A special force is named before its count. Named after it, it might cover only a part."""
    forces = only(sketch.tokens, Tag.FORCE)
    counted = next((token.start for token in sketch.tokens if token.tag in _COUNTED), len(sketch.text))
    special = [force for force in forces if force.kind != BATTALION]
    if len({force.kind for force in forces}) > 1 or any(force.start > counted for force in special):
        raise Refusal("one_force", word=special[0].text)
    sketch.force = forces[0].kind if forces else None
    sketch.drop(Tag.FORCE)


def demote_forces_in_remarks(sketch: Sketch) -> None:
    """In 「土砂の対応中のため」 and 「特災1（NBC）」 the word names no sheet."""
    in_remark = "(FORCE) (?=[^KIND AMOUNT BREAK]* [BUSY REASON TALK PENDING]) | (?<=[AMOUNT] OPEN) (FORCE)"
    sketch.rewrite(in_remark, lambda first, second: [retagged((first or second)[0], Tag.UNKNOWN)])


def _is_plainly_named(sketch: Sketch, subject: Token, first: Token) -> bool:
    """A group's name on a line of its own may be a letterhead above the sender's own count."""
    heading = sketch.plan.is_group(subject.kind) and contains(sketch.tokens, "NAME [FILLER REPORTING]* LINE")
    return subject is first and not heading
