"""The real `kinentai serve` process, from the first invitation to each channel having its route."""

import asyncio
import re

import pytest

from bot.clock import system_clock
from bot.plan.load import load_plan
from tests.support.fake_slack import APP_TOKEN, BOT_TOKEN
from tests.support.fake_telegram import TOKEN
from tests.support.serving import KINENTAI, environment, eventually, serve_process

CODE = re.compile(r"join (\S+)")


@pytest.fixture
def clock():
    """Another process cannot share a moved clock."""
    return system_clock


class SlackOfficer:
    def __init__(self, slack, number):
        self.fake, self.user, self.chat = slack, f"U{number}", f"C{number}"

    async def types(self, text, expecting):
        reply = (await self.fake.over_socket(self.fake.payload(self.user, self.chat, text)))["text"]
        assert expecting in reply
        return reply


class TelegramOfficer:
    def __init__(self, telegram, number):
        self.fake, self.user, self.chat = telegram, number, -number

    async def types(self, text, expecting):
        self.fake.push(self.fake.message(self.user, self.chat, f"/{text}"))
        await eventually(lambda: self.fake.shows(self.chat, expecting))


async def test_kanagawa_split_across_slack_and_telegram(slack, telegram, tmp_path):
    settings = {
        "plan": "kanagawa",
        "db": tmp_path / "real.db",
        "log_level": "DEBUG",
        "summary_delay_seconds": 2,
    }
    settings |= slack.settings() | telegram.settings()
    plan, log = load_plan("kanagawa"), tmp_path / "serve.log"
    prefecture = SlackOfficer(slack, 100)
    officers = {
        name: TelegramOfficer(telegram, n) if n % 2 else SlackOfficer(slack, n)
        for n, name in enumerate(plan.departments, start=1)
    }
    fire = {name: n for n, name in enumerate(plan.departments, start=1)}

    def all_see(words):
        return all(officer.fake.shows(officer.chat, words) for officer in officers.values())

    async def enrol(name, officer):
        codes.append(code := CODE.search(await prefecture.types(f"invite {name}", "招待コード"))[1])
        await officer.types(f"join {code}", f"{name}の担当者として")
        await officer.types("bind", "通知先にしました")

    async with serve_process(settings, log) as process:
        operator = await asyncio.create_subprocess_exec(
            KINENTAI, "invite", env=environment(settings), stdout=-1
        )
        codes = [CODE.search((await operator.communicate())[0].decode())[1]]
        await eventually(lambda: slack.socket)
        await prefecture.types(f"join {codes[0]}", "神奈川県の担当者として")
        await prefecture.types("bind", "通知先にしました")
        await asyncio.gather(*(enrol(name, officer) for name, officer in officers.items()))

        await prefecture.types("open 地震 静岡県", "23本部")
        await eventually(lambda: all_see("出動可能隊数を報告してください"))
        await asyncio.gather(
            *(o.types(f"report 消火{fire[name]} 救急1", "受付") for name, o in officers.items())
        )
        await eventually(lambda: slack.shows(prefecture.chat, "神奈川県 出動可能 299隊"))

        await prefecture.types("order 静岡県", "静岡県へ 299隊")
        await prefecture.types("yes", "発令しました")
        await officers["横浜市消防局"].types("assemble 翌11:30", "集結を登録しました")
        await officers["横浜市消防局"].types("route 東名 厚木IC 足柄SA", "経路を登録しました")
        await eventually(lambda: all_see("【経路の決定】"))

    assert process.returncode == 0
    places = {
        "第一ブロック": "横浜市消防訓練センター",
        "第二ブロック": "川崎市消防訓練センター",
        "第三ブロック": "神奈川県消防学校",
    }
    for name, officer in officers.items():
        seen = officer.fake.posted[str(officer.chat)]
        order, assembly, route = (
            text for text in seen if text.startswith(("【出動の求め", "【集結の決定", "【経路の決定"))
        )
        assert f"{name} 宛 第1号\n消火{fire[name]} 救急1\n" in order
        assert f"11:30 {places[plan.ancestors(name)[1]]}" in assembly
        assert "東名 厚木IC 足柄SA" in route
    logged = log.read_text(encoding="utf-8")
    assert [
        secret for secret in (BOT_TOKEN, APP_TOKEN, TOKEN, "fake-ticket", *codes) if secret in logged
    ] == []
    assert not re.search("WARNING|ERROR", logged), logged
