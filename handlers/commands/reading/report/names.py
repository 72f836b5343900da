"""Steps that find whose report it is, and for which force."""

from itertools import zip_longest

from bot.errors import Refusal
from bot.plan.model import BATTALION
from bot.plan.names import node_names
from handlers.commands.reading.nearest import nearest
from handlers.commands.reading.report.phrases import QUALIFIERS, split
from handlers.commands.reading.report.shapes import Tokens, contains, find, has, only
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import AMOUNTS, NOTHING, QUIET, Tag

_COUNTED = (Tag.KIND, *AMOUNTS, *NOTHING, Tag.KEYWORD)


def drop_addressees(sketch: Sketch) -> None:
    """Drop addressees, which do not say whose count it is: 「厚木市消防本部 ご担当者様」, 「静岡県へ」."""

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
    """Refuse a lead's report that starts with a mistyped name, such as 「茅ケ埼 消火1」.

    If the name were passed over, the count would be offered as the lead's own.
    """
    plan = sketch.plan
    found = find(sketch.tokens, "^[QUIET ADD]* UNKNOWN (?=[^NAME]*$)")
    leads = any(sketch.sender in plan.by_name[group].holders for group in plan.groups)
    if found and (leads or sketch.sender in (plan.superior, *plan.representatives)):
        word = found[0][-1].text[:30]
        if len(word) > 1 and set(nearest(word, node_names(plan))) - {sketch.sender}:
            raise Refusal("unknown_word", word=word, candidates=[])


def take_name(sketch: Sketch) -> None:
    """Take out the name that says whose report it is.

    The sender's own name may stand anywhere. Any other is certain only at the start.
    """
    plan, sender, names = sketch.plan, sketch.sender, only(sketch.tokens, Tag.NAME)
    if not names:
        return
    others = [name for name in names if name.kind != sender and not plan.is_group(name.kind)]
    _require_one_department(sketch, names, others)
    first = next(t for t in sketch.tokens if t.tag not in (*QUIET, Tag.ADD, Tag.LINK, Tag.OPEN))
    groups = _groups_before_their_count(sketch, names)
    plainly = first in others or (
        first in groups
        and not contains(sketch.tokens, "^[^NAME]* NAME [^LINE KIND AMOUNT NOTHING KEYWORD]* LINE")
    )
    led = [group for group in groups if _leads(sketch, group.kind) or (plainly and group is first)]
    if subject := next(iter(others or led[::-1]), None):
        sketch.name = subject.kind
        if not (plainly and subject is first):
            sketch.doubt("whose", [subject])
    elif any(name.kind == sender for name in names):
        sketch.name = None if plan.is_group(sender) else sender
    if stray := [] if subject else groups or names * (sketch.name is None):
        sketch.doubt("unknown_word", stray[:1])
    sketch.drop(Tag.NAME)


def _require_one_department(sketch: Sketch, names: Tokens, others: Tokens) -> None:
    """Refuse a report for several departments. A name between two counts begins another department's."""
    shape = "(?<=[AMOUNT NOTHING PEOPLE]) [^NAME KIND]* NAME (?=[^NAME]* [KIND NOTHING])"
    between = [found[-1] for found in find(sketch.tokens, shape)]
    earlier = [name.kind for name in names if between and name.start < between[0].start]
    if len({name.kind for name in others}) > 1 or any(
        name.kind != [sketch.sender, *earlier][-1] for name in between
    ):
        raise Refusal("one_name")


def _groups_before_their_count(sketch: Sketch, names: Tokens) -> Tokens:
    """Return the names of groups that may own the count.

    A group's name is only a heading where a narrower one follows it: 「県央地区 大和 消火1」.
    """
    counted = next((token.start for token in sketch.tokens if token.tag in _COUNTED), 0)
    return [
        name
        for name, following in zip_longest(names, names[1:])
        if sketch.plan.is_group(name.kind)
        and not (following and (following.start < counted or name.start > counted))
    ]


def _leads(sketch: Sketch, group: str) -> bool:
    plan = sketch.plan
    above = (holder for name in (group, *plan.ancestors(group)) for holder in plan.by_name[name].holders)
    return sketch.sender in (*above, *plan.representatives, plan.superior)


def take_force(sketch: Sketch) -> None:
    """Take out the name of the force that the report is for.

    A special force must be named before its count. Named after it, it might cover only a part.
    """
    forces = only(sketch.tokens, Tag.FORCE)
    counted = next((token.start for token in sketch.tokens if token.tag in _COUNTED), len(sketch.text))
    special = [force for force in forces if force.kind != BATTALION]
    if len({force.kind for force in forces}) > 1 or any(force.start > counted for force in special):
        raise Refusal("one_force", word=special[0].text)
    if special and contains(sketch.tokens, "FORCE LINK? [AMOUNT] .* KIND LINK? [AMOUNT] [^KIND]*$"):
        raise Refusal("one_force", word=special[0].text)  # NBC1隊と消火1隊
    sketch.force = forces[0].kind if forces else None
    sketch.drop(Tag.FORCE)


def demote_names_in_remarks(sketch: Sketch) -> None:
    """Untag a name in a remark, as in 「消火1。海老名さんはどうですか」, where it does not own the count."""
    if has(sketch.tokens, Tag.NAME) and has(sketch.tokens, *QUALIFIERS):
        remarks = [
            each
            for each in split(sketch.tokens)
            if has(each, Tag.QUESTION, Tag.TALK) and not has(each, *_COUNTED)
        ]
        places = {name.start for remark in remarks for name in only(remark, Tag.NAME)}
        sketch.rewrite(
            "(NAME)", lambda name: [retagged(name[0], Tag.UNKNOWN)] if name[0].start in places else None
        )


def demote_forces_in_remarks(sketch: Sketch) -> None:
    """Untag a force's name where it names no sheet, as in 「土砂の対応中のため」 and 「特災1（NBC）」."""
    in_remark = "(FORCE) (?=[^KIND AMOUNT BREAK]* [BUSY REASON TALK PENDING]) | (?<=[AMOUNT] OPEN) (FORCE)"
    sketch.rewrite(in_remark, lambda first, second: [retagged((first or second)[0], Tag.UNKNOWN)])
