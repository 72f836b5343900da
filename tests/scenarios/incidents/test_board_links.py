"""What the board shows in the national plan and under mutual aid."""

import re

from aiohttp import web
from aiohttp.test_utils import TestClient, TestServer

from handlers.board.page import Board


def board(drill, asker):
    """Its text, with a space for the markup."""
    path = re.search(r"/board/\S+", drill(f"{asker}> /board").reply.text)[0]

    async def fetch():
        (app := web.Application()).add_routes(Board(drill.desk).routes())
        async with TestClient(TestServer(app)) as client:
            return await (await client.get(path)).text()

    page = drill.runner.run(fetch()).partition("<main>")[2].partition("</main>")[0]
    return " ".join(re.sub("<[^>]*>", " ", page).split())


def test_a_receiving_prefecture_sees_its_need_and_what_is_coming(start_drill):
    drill = start_drill("national")
    drill("消防庁> /open 南海トラフ\n高知県> /need 1500隊\n埼玉県> /report 登録どおり")
    drill("消防庁> /pattern 四国\n消防庁> /yes\n埼玉県> /departed")
    assert re.search(
        "必要 1,500 隊 割当 265 隊 ほか隊数未報告 .+ ⚠ 不足 1,235 隊 .+ 次の到着 1/17", board(drill, "高知県")
    )
    whole = board(drill, "消防庁")
    assert ("未報告 36 都道府県" in whole, "出動 0 隊 ほか隊数未報告 1" in whole) == (True, True)


def test_every_prefecture_sees_the_whole_of_mutual_aid(start_drill):
    drill = start_drill("chugoku-shikoku")
    drill("高知県> /open 地震 高知県\n高知県> /damage 高知市 死者2\n島根県> /liaison 3名")
    drill("高知県> /need <b>毛布</b> 3000枚\n島根県> /offer <b>毛布</b> 1000枚")
    shown = board(drill, "鳥取県")
    assert "⚠高知県 &lt;b&gt;毛布&lt;/b&gt;（枚） 3,000 1,000 0 2,000" in shown
    for words in ("死者 2", "1. 島根県→高知県", "愛媛県 了解待ち ◆本部 →高知県"):
        assert words in shown
