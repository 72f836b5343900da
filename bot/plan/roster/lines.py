"""Reads the rows that are not a table's: titles, section headings, legends and footnotes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from bot.plan.roster.cells import Cell
from bot.plan.roster.labels import disasters_in, names_department, tier_of, wave_in, wave_of
from bot.plan.roster.legend import MARK, is_legend
from bot.plan.roster.roles import Role, read_roles

_NOTE = re.compile(r"\(\)|[(【<]?(?:注|備考|出典|凡例|以上$)|[※*]\d?.*(?:は|を|の|。|\(\))")
_TITLE = re.compile(
    r"^[※*]|。|現在|\d年|^[(【]?(?:別表|別紙|資料|様式|表\d|単位)|(?:一覧表?|名簿|[^代]表|連絡先|編成|構成|登録隊|隊数|続き)[)】]?$"
)
_ORNAMENT = re.compile(rf"^(?:{MARK}|\(?\d+[.)]|\d+ |[ア-オ] )? ?[【\[<〔《(]?|[】\]>〕》]")
_AROUND_A_GROUP = re.compile(r"^(?:別表|別紙|資料|表)第?[\d-]*|(?<=ク|区)の?(?:構成|一覧|名簿|連絡先|登録).*")
_STATED = re.compile(r"([^ :()、,/]+(?:\([^()]*\))?) ?(?::|\.{3,}|は、?) ?")
_DEPUTY = (
    r"(?:幹事|ブロック長|地区長|代表(?:消防機関)?)?(?:第?\d(?:順位)?)?"
    r"(?:代行|代理|副(?:幹事)?)(?:消防本部|機関)?\d?"
)
_DEPUTIES = re.compile(
    rf"[(【\[〔]({_DEPUTY}[:\s][^()【】\[\]〔〕]+)(?:[)】\]〕]|$)|(?<=[\s、,/])({_DEPUTY} ?:.+)", re.DOTALL
)


@dataclass
class Line:
    cell: Cell
    """All of its text, at the place where it begins."""
    group: tuple[str, str] | None = None
    """The tier and name of the group that it heads."""
    wave: str | None = None
    disaster: str = ""
    holders: list[tuple[list[Role], Cell]] = field(default_factory=list)
    """The posts that it gives, each with the names that follow it."""

    @property
    def says_something(self) -> bool:
        return bool(self.group or self.wave or self.disaster or self.holders)


def is_line(cells: Sequence[Cell]) -> bool:
    own = [cell for cell in cells if cell.is_own]
    if not own:
        return False
    if is_legend(own) and not any(names_department(cell) and not is_legend([cell]) for cell in own):
        return len(own) == len([cell for cell in cells if cell and not cell.from_left])
    if _NOTE.match(own[0].tight) or (len(own) > 1 and own[0] == "※" and _NOTE.match("※" + own[1].tight)):
        return True
    if len(own) > 1 or any(cell.from_above for cell in cells if cell):
        return False
    if names_department(own[0]) and not re.search("。|一覧|名簿|連絡先|構成", own[0]):
        line = read_line(own)
        return bool(line.holders and (line.group or own[0].column == 0))
    return bool(_TITLE.search(own[0].tight)) or read_line(own).says_something


def read_line(cells: Sequence[Cell]) -> Line:
    own = [cell for cell in cells if cell.is_own]
    text = " ".join(cell.tight + ":" if read_roles(cell) and len(own) > 1 else cell for cell in own)[:400]
    line = Line(own[0].saying(" ".join(own)))
    if is_legend(own):
        return line
    head, line.holders = split_holders(line.cell.saying(text))
    if not _NOTE.match(line.cell.tight) and "。" not in text:
        bare = re.sub(r"\(.*|\)", "", _ORNAMENT.sub("", head).replace(" ", ""))
        group = _AROUND_A_GROUP.sub("", bare)
        if (tier := tier_of(group)) and not re.search("援助隊|応援|県内|^地域", group):
            line.group = tier, group
        elif head and not re.search("含|除|うち|内数|及び|は", head):
            line.wave = wave_of(bare) or wave_in(head)
            line.disaster = disasters_in(head) if re.search("編成|[【(]|場合|時$", head) else ""
    return line


def split_holders(cell: Cell) -> tuple[str, list[tuple[list[Role], Cell]]]:
    """Split 「北部ブロック(幹事:甲市)」 into what comes first and the posts that it gives."""
    text = re.sub(rf"^(?:{MARK}) ?", "", cell[:400])
    found = [each for each in _STATED.finditer(text) if read_roles(each[1])]
    if not found:
        return cell, []
    ends = [*(each.start() for each in found[1:]), len(text)]
    names = (
        re.sub("(?:とする|である)?。?$", "", text[each.end() : end].strip(" 、,/()"))
        for each, end in zip(found, ends, strict=True)
    )
    holders = [
        (read_roles(each[1]) or [], cell.saying(name + ")" * (name.count("(") > name.count(")"))))
        for each, name in zip(found, names, strict=True)
    ]
    # A sentence about a post names nobody.
    named = [(roles, name) for roles, name in holders if name and not re.search("[をが。]|する|から", name)]
    return text[: found[0].start()].strip(" ("), named


def split_deputies(cell: Cell) -> tuple[Cell, list[tuple[int | None, Cell]]]:
    """Split 「甲市(代行:乙市)」 into the lead and its deputies, each with its rank if it has one."""
    text, deputies = "\n".join(cell.lines), []
    for found in _DEPUTIES.finditer(text):
        _, *parts = re.split(rf"(?:^|[\s、,/])({_DEPUTY})(?: ?:|\s)", found[1] or found[2])
        for post, names in zip(parts[::2], parts[1::2], strict=True):
            rank = re.search(r"\d", post)
            deputies.append((int(rank[0]) if rank else None, cell.saying(names)))
    return cell.saying(_DEPUTIES.sub("\n", text)), deputies


def split_ranks(cell: Cell) -> list[tuple[int | None, Cell]]:
    """Split 「第1順位 甲市、第2順位 乙市」 into each rank and its names."""
    first, *parts = re.split(r"(?:^|(?<=[\s、,/]))第?(\d)順?位 ?:?", "\n".join(cell.lines))
    ranked = zip(map(int, parts[::2]), map(cell.saying, parts[1::2]), strict=True)
    return [(None, cell.saying(first)), *ranked] if all(map(str.strip, parts)) else [(None, cell)]
