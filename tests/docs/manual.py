"""Reads the manual's pages: their fenced blocks, links, headings and code spans."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import unquote

from markdown_it import MarkdownIt

from tests.support.marks import ROOT

PAGES = [ROOT / "README.md", ROOT / "README.ja.md", *sorted((ROOT / "docs").glob("*.md"))]


@dataclass(frozen=True)
class Block:
    page: Path
    line: int
    """The number of the line that opens the block."""
    info: list[str]
    """The words after the opening backticks, such as `console kanagawa`."""
    text: str

    @property
    def language(self):
        return self.info[0] if self.info else ""

    def __str__(self):
        return f"{self.page.name}:{self.line}"


@cache
def _tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def _spans(page):
    return [span for token in _tokens(page) for span in token.children or ()]


def blocks(page):
    fences = [token for token in _tokens(page) if token.type == "fence"]
    return [Block(page, fence.map[0] + 1, fence.info.split(), fence.content) for fence in fences]


def code_spans(page):
    return [span.content for span in _spans(page) if span.type == "code_inline"]


def relative_links(page):
    """Return the targets of the links and images that stay inside the repository."""
    targets = [span.attrs.get("href") or span.attrs.get("src") for span in _spans(page)]
    return [unquote(target) for target in targets if target and not re.match(r"[a-z]+:", target)]


def anchors(page):
    """Return the anchors that GitHub gives the headings. A repeated heading gets -1, -2 and so on."""
    tokens, seen, found = _tokens(page), Counter(), set()
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            words = "".join(span.content for span in tokens[index + 1].children)
            slug = re.sub(r"[^\w\- ]", "", words.lower()).replace(" ", "-")
            found.add(f"{slug}-{seen[slug]}" if seen[slug] else slug)
            seen[slug] += 1
    return found
