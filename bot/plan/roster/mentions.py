"""Reads a cell of names: how many it holds, and what is written around each."""

import re
from dataclasses import dataclass, field

from bot.plan.names import is_nameless
from bot.plan.roster.cells import Cell
from bot.plan.roster.legend import MARK
from bot.plan.roster.remarks import JOIN, SPLIT, Remarks
from bot.plan.roster.roles import read_roles

_BRACKETED = r"[(【\[〔<《][^()【】\[\]〔〕<>《》]*[)】\]〕>》]"
_TOKEN = re.compile(
    rf"(?P<aside>{_BRACKETED})|(?P<text>[○〇]{{2,}})|(?P<mark>{MARK})"
    r"|(?P<stop>[、,;/])|(?P<gap>[ \n])|(?P<letter>.)"
)
NAME = re.compile(r"(?![=+@#-])[^<>/]{1,56}")
OFFICE = re.compile("消防(?:本部|局|庁)$")
_TOWN = re.compile(".+(?:[市町村]|組合|連合)")
_SECTION = re.compile(".*(?:課|室|係|班|センター|担当)")
_NUMBER = re.compile(r"\d{1,2}[.)]?(?=\D)")
_MOST_LETTERS = 3000


@dataclass
class Mention:
    name: str = ""
    marks: list[str] = field(default_factory=list)
    asides: list[str] = field(default_factory=list)
    """What stood before or after the name, or in brackets."""
    pieces: list[str] = field(default_factory=list)
    """The name as spaces and line breaks divide it."""


def read_mentions(cell: Cell, remarks: Remarks) -> list[Mention]:
    """Return each name in a cell. A cell with only marks or a post gives one without a name."""
    if len(cell) > _MOST_LETTERS:
        return [Mention(cell)]
    mentions = [each for whole in _scan("\n".join(cell.lines)) for each in _divided(whole, cell, remarks)]
    named = [mention for mention in mentions if mention.name]
    if len(named) > 1:
        remarks.note(cell.row, "names_split", cell=cell.address, names=[mention.name for mention in named])
    for mention in named:
        if len(mention.pieces) > 1:
            remarks.note(cell.row, "name_joined", pieces=mention.pieces, name=mention.name)
        if taken := [*mention.marks, *mention.asides]:
            remarks.note(cell.row, "taken_off", name=mention.name, parts=taken)
    return mentions


def _scan(text: str) -> list[Mention]:
    """A name ends with its 消防本部, or at a comma. A mark belongs to the name that it touches."""
    mentions, ended, in_word = [Mention()], False, False
    for token in _TOKEN.finditer(text):
        last, kind = mentions[-1], token.lastgroup
        ended = ended or bool(OFFICE.search(last.name) and not _post_in(last))
        before, after = text[: token.start()][-1:], text[token.end() :].partition("\n")[0]
        if kind in ("mark", "aside"):
            leads_on = re.match(rf"(?: |{MARK})*[^\s(、,;/◎○△※*]", after) is not None
            touches_last = before not in " \n・" and (
                kind == "aside" or after[:1] == " " or token[0][0] in "※*"
            )
            is_prefix = before == "\n" or kind == "mark"
            if last.name and leads_on and is_prefix and not touches_last and not _post_in(last):
                mentions.append(last := Mention())
                ended = False
            (last.marks if kind == "mark" else last.asides).append(token[0])
            if kind == "aside" and before not in " \n" and after == "" and _TOWN.fullmatch(last.name):
                ended = not is_nameless(text[token.end() :].strip().partition("\n")[0])
        elif kind == "stop" or (token[0] == "・" and ended):
            if last.name:
                mentions.append(Mention())
                ended = False
        elif token[0] == ":" and _post_in(last):
            last.asides.append(last.name)
            last.name, last.pieces = "", []
        elif kind != "gap" and not (token[0] == "・" and not last.name):
            if ended:
                mentions.append(last := Mention())
                ended = in_word = False
            last.name += token[0]
            last.pieces.append((last.pieces.pop() if in_word and last.pieces else "") + token[0])
        in_word = kind in ("letter", "text")
    return _with_asides(mentions)


def _post_in(mention: Mention) -> bool:
    return len(mention.name) < 30 and bool(read_roles(mention.name))


def _with_asides(mentions: list[Mention]) -> list[Mention]:
    """Take numbers, posts and sections such as 警防課 off the names beside which they stand."""
    kept: list[Mention] = []
    for mention in mentions:
        pieces = mention.pieces
        number = _NUMBER.match(mention.name)
        if number and not is_nameless(mention.name[number.end() :]):
            mention.asides.append(number[0])
            pieces[:1] = filter(None, [pieces[0][number.end() :]])
        if _post_in(mention) or (kept and _SECTION.fullmatch(mention.name)):
            mention.asides.append(mention.name)
            pieces.clear()
        for end in (0, -1):
            if len(pieces) > 1 and read_roles(pieces[end]):
                mention.asides.append(pieces.pop(end))
        mention.name = "".join(pieces)
        if kept and not mention.name:
            kept[-1].marks += mention.marks
            kept[-1].asides += mention.asides
        else:
            kept.append(mention)
    return kept


def _divided(mention: Mention, cell: Cell, remarks: Remarks) -> list[Mention]:
    """Spaces and line breaks may spread one name out, or part several that have no 消防本部."""
    in_full, names = OFFICE.search(mention.name), list[str]()
    is_spread = in_full or all(len(word) == 1 for word in mention.pieces)
    for word in mention.pieces:
        is_letter = len(word) == 1 or (names and len(names[-1]) == 1)
        if names and ((is_spread and is_letter) or is_nameless(word) or word in "市町村"):
            names[-1] += word
        else:
            names.append(word)
    if len(names) == 1:
        names = list(filter(None, mention.name.split("・")))
    if len(names) < 2 or (in_full and not any(map(_TOWN.fullmatch, names[:-1]))):
        return [mention]
    if not all(map(_TOWN.fullmatch, names)):
        choices = [SPLIT, JOIN]
        if remarks.ask(cell.row, "one_or_several", [cell.address], choices, names=names) != SPLIT:
            return [mention]
    first, *middle, last = (Mention(name, pieces=[name]) for name in names)
    # A mark stands before its name, and a bracket after it.
    first.marks, last.asides = mention.marks, mention.asides
    if mention.asides and not cell.endswith(mention.asides[-1]):
        owner = next((m for m in (first, *middle) if m.name + mention.asides[0] in cell.tight), first)
        owner.asides, last.asides = last.asides, []
    return [first, *middle, last]
