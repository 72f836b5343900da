"""The board of each kind of plan in headless Chromium: what hides what, and what axe-core finds."""

import io
import re
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import replace

import pytest

from bot.resources import DATA
from handlers.board.page import Board
from handlers.cli.listening import listen
from handlers.console.demo import DemoTerminal, play_demo
from tests.support.browser import DESK, PHONE, WALL, axe_violations, open_page

# A text's box includes the font's line spacing, which holds no ink, so it is cut to the letters' height.
FAULTS = """() => {
  const svg = document.querySelector("svg"), picture = svg.getBoundingClientRect();
  const unit = picture.width / svg.viewBox.baseVal.width;
  const box = (element) => {
    let { left, right, top, bottom } = element.getBoundingClientRect();
    if (element.matches("text")) {
      const middle = (top + bottom) / 2, half = parseFloat(getComputedStyle(element).fontSize) * unit / 2;
      [top, bottom] = [middle - half, middle + half];
    }
    const name = element.closest("[class]");
    return { left, right, top, bottom, name: `${name.classList} ${name.textContent}` };
  };
  const all = (selector) => [...svg.querySelectorAll(selector)].map(box);
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const holds = (a, b) => a.left <= b.left && b.right <= a.right && a.top <= b.top && b.bottom <= a.bottom;
  const read = all(".place, .convoy rect"), drawn = [...read, ...all(".end, .closure, .leader circle")];
  const markers = all(".convoy rect");
  return [
    ...read.flatMap((a) =>
      drawn.filter((b) => a !== b && meet(a, b)).map((b) => `${a.name} meets ${b.name}`)),
    ...drawn.filter((a) => !holds(picture, a)).map((a) => `${a.name} leaves the picture`),
    ...all(".convoy text").filter((a, n) => !holds(markers[n], a)).map((a) => `${a.name} overflows`),
  ];
}"""

LEAVING = (
    "青森県 岩手県 宮城県 秋田県 山形県 福島県 群馬県 新潟県 富山県 石川県 福井県 長野県 岐阜県 滋賀県 京都府"
)


@pytest.fixture
async def page():
    async with open_page() as page:
        await page.clock.install()
        yield page


@asynccontextmanager
async def board_of(drill, name, further=""):
    """The link to the board, where the plan's demo pauses to show it."""
    first = (DATA / "demos" / f"{name}.txt").read_text(encoding="utf-8").partition("# board\n")[0]
    drill.desk.policy = replace(drill.desk.policy, public_url="")
    async with AsyncExitStack() as stack:
        await listen(drill.desk, "127.0.0.1", 0, Board(drill.desk).routes(), stack)
        lines = f"{first}\n{further}\n{drill.plan.organisations[0]}> /board"
        await play_demo(drill.session, DemoTerminal(io.StringIO(), False), lines)
        yield re.search(r"http://127\S+", drill.recorder.heard.reply.text)[0]


@pytest.mark.parametrize(
    ("plan", "named"), [("kanagawa", "神奈川"), ("national", "徳島"), ("chugoku-shikoku", "高知")]
)
async def test_axe_finds_nothing_and_no_label_is_hidden(start_drill, page, plan, named):
    async with board_of(start_drill(plan), plan) as url:
        await page.goto(url)
        assert named in await page.locator(".place").all_text_contents()
        for size in (PHONE, DESK, WALL):
            await page.set_viewport_size(size)
            assert (await axe_violations(page), await page.evaluate(FAULTS)) == ([], []), size
        assert len(await page.content()) < 100_000
        assert {asked for asked in page.asked if not asked.startswith("data:")} == {url}
        await page.goto(f"{url}0")
        assert await axe_violations(page) == []


async def test_no_label_is_hidden_when_convoys_crowd_a_closure_and_a_destination(start_drill, page):
    crowd = [f"{name}> /departed" for name in LEAVING.split()]
    spots = ["静岡IC"] * 3 + ["高知IC"] * 2 + ["名古屋IC"] * 5 + ["大津IC", "吹田JCT"]
    crowd += [f"{name}> /passed {spot}" for name, spot in zip(LEAVING.split()[2:], spots, strict=False)]
    async with board_of(start_drill("national"), "national", "\n".join(crowd)) as url:
        await page.goto(url)
        assert await page.locator(".convoys tr").count() > 15
        assert await page.locator(".leader").count() > 2
        assert {"高知", "徳島", "香川", "愛媛"} <= set(await page.locator(".place").all_text_contents())
        for size in (PHONE, WALL):
            await page.set_viewport_size(size)
            assert await page.evaluate(FAULTS) == [], size
