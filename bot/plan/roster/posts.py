"""Reads the posts that a row gives: in words, by marks, or by a tick under the post's own column."""

import re
from collections.abc import Iterable
from dataclasses import replace

from bot.plan.roster.cells import Cell
from bot.plan.roster.legend import MARK, Legend
from bot.plan.roster.meanings import Column
from bot.plan.roster.remarks import IGNORE, SAME_MARKS, Remarks
from bot.plan.roster.roles import POST_WORD, POSTS, Role, Tier, read_roles

TICK = re.compile("[○〇◯●◎✓✔☑レ1]|有り?|あり|該当")
_NO_POST = re.compile("(?:構成|一般|その他)(?:員|消防本部|本部|機関)?")


def posts_in(text: str, cell: Cell, groups: Iterable[str], strict: bool, remarks: Remarks) -> list[Role]:
    """Return the posts in a text. Unless it is `strict`, a text that speaks of no post is let pass."""
    text = re.sub(rf"{MARK}|[【】\[\]〔〕<>《》]", "", text[:200]).replace(" ", "")
    for group in filter(None, groups):  # 北部ブロック幹事
        text = re.sub(f"{re.escape(re.sub('(?:ブロック|地区)$', '', group))}(?=ブロック|地区|幹事)", "", text)
    if (roles := read_roles(text)) is not None:
        return roles
    if _NO_POST.fullmatch(text) or not (strict or POST_WORD.search(text)):
        return []
    keys = [cell.address, text]
    answer = remarks.ask(cell.row, "unknown_role", keys, [*POSTS, IGNORE], read_roles, role=text[:60])
    return read_roles(answer or "") or []


def posts_ticked(cell: Cell, column: Column, legend: Legend, remarks: Remarks) -> list[Role]:
    """Return what a cell under a post's heading says. Beside ◎, a ○ may mean a deputy or a mere member."""
    mark, post = cell.tight.translate(SAME_MARKS), column.roles[0]
    own_tier = {post.tier} if post.tier is Tier.PREFECTURE else set(Tier) - {Tier.PREFECTURE}
    said = legend.meaning(mark) or mark
    if (roles := read_roles(said)) and all(role.tier in own_tier for role in roles):
        return [replace(role, tier=post.tier) if role.tier is Tier.NEAREST else role for role in roles]
    rank = re.fullmatch(r"(代行|副)?第?(\d{1,2})?(?:順?位)?", said)
    if rank and (rank[1] or post.deputy):
        return [replace(post, deputy=True, rank=int(rank[2]) if rank[2] else post.rank)]
    alone = len({each.translate(SAME_MARKS) for each in column.marks}) < 2
    if said == "正" or mark == "◎" or (TICK.fullmatch(mark) and alone):
        return list(column.roles)
    name = POSTS[0] if post.tier is Tier.PREFECTURE else post.post
    choices, keys = [f"{name}代行", name, IGNORE], [cell.address, mark]
    answer = remarks.ask(
        cell.row, "which_tick", keys, choices, read_roles, mark=mark[:20], heading=column.heading
    )
    return read_roles(answer or "") or []
