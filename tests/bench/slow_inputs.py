"""Searches for the inputs that hold the database thread longest, and for any that cause a fault.

Every command is tried under each plan, at several points of the plan's demo. An input is a well-formed
command with a piece repeated up to the length limit, or a jumble of the command's own words. The time is the
processor time of the pipeline's job, which is rolled back afterwards.
"""

import argparse
import gc
import logging
import random
import re
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time, thread_time

from bot.messages.render import prepare_wording
from bot.plan.load import load_plan
from bot.plan.roads import network
from bot.rules.routes.search import find_route, graph
from bot.store.channels import Address
from bot.store.members import Account
from handlers.commands.command import Incoming
from handlers.commands.execution import MAX_TEXT
from handlers.commands.pipeline import Pipeline
from handlers.commands.reading.layout import lay_out
from handlers.commands.registry import COMMANDS
from handlers.console.terminal import CONSOLE
from tests.support.drill import Drill

LIMIT_MS = 50
DEMOS = Path(__file__).parents[2] / "data" / "demos"
# For each plan: who types, and the demo's lines before which the search stops to try its inputs.
PLANS = {
    "kanagawa": (["神奈川県", "横浜"], ["/open", "/order", "/closure", "/withdraw"]),
    "tochigi": (["栃木県", "宇都宮"], ["/order", "/onscene"]),
    "national": (["消防庁", "消防庁", "埼玉県", "高知県", "横浜"], ["/open", "/pattern", "/hold"]),
    "chugoku-shikoku": (["徳島県", "高知県", "島根県"], ["/open", "/damage", "/split"]),
}
FAR_APART = "青森IC 鹿児島IC 八戸IC 宮崎IC 秋田中央IC 長崎IC 盛岡IC 高知IC 山形北IC 熊本IC"
EXAMPLES = {
    "": ["消火1 救急1 出動可能です", "了解しました", "10:00 到着しました"],
    "open": ["地震 静岡県 震度7", "地震 高知県", "南海トラフ"],
    "assess": ["震央 静岡県東部 M7.0 静岡県 6強 大津波 高知県 2:50 開始"],
    "report": ["大磯 消火2隊10名(1) 救助1 計3隊 11:30出動可 備考 あり", "消火・救急 各1隊"],
    "dispatched": ["消火2隊10名 3:00"],
    "confirm": ["出動 湘南地区"],
    "liaison": ["高知県 3名 派遣 10:00"],
    "meeting": ["高知県 2"],
    "depot": ["高知県 高知市 → 南国市"],
    "damage": ["高知市 死者2 避難者 100世帯 250人 備考 あり"],
    "need": ["高知県 毛布 3000枚 場所 高知市 期限 1/20", "水 500ml 100本 明日まで", "高知県 1500隊"],
    "offer": ["高知県 島根県 毛布 1000枚 期限 1/20"],
    "ship": ["毛布 600枚 明日"],
    "received": ["島根県 毛布 500枚"],
    "split": ["毛布 島根県 2000 鳥取県 1000枚"],
    "area": ["宿毛市 岡山県"],
    "pattern": ["四国"],
    "assign": ["埼玉 千葉 静岡 航空2 進出拠点 静岡IC"],
    "order": ["静岡県 沼津市 指示 進出拠点 静岡IC 消火20 救助10", "調整 大磯 消火1"],
    "assemble": ["第一ブロック 第一次 5:00 場所 消防学校"],
    "route": ["東名 横浜町田IC → 静岡IC", f"検索 {FAR_APART}", f"東名 {FAR_APART}"],
    "closure": ["東名 御殿場 沼津", "解除 東名 清水 焼津"],
    "base": ["静岡県 ヘリ 公園"],
    "ferry": ["北海道 苫小牧 大洗 18:45"],
    "retain": ["東京都 1"],
    "ambulance": ["花巻空港 5"],
    "crew": ["大磯 隊長 山田 連絡先 000-000-0000"],
    "convoy": ["第一ブロック 隊長 山田"],
    "departed": ["統合 4:20"],
    "passed": ["第一ブロック 足柄SA 4:20"],
    "late": ["第一ブロック 30分 渋滞"],
    "info": ["第一ブロック 被害 あり"],
    "daily": ["1/17 火災1件 救助2件3人 軽傷4 場所 沼津市 負傷 なし"],
    "withdraw": ["負傷 なし 損傷 なし"],
    "rotate": ["大磯 10:00 5名"],
    "home": ["第一ブロック 4:00"],
    "notice": ["湘南地区、県西地区宛 出動中 要了解 給油は足柄SAで"],
    "ask": ["第一ブロック 数値 ボートは何艇出せますか", "締切 照会1"],
    "answer": ["照会1 大磯 2艇 備考 船外機つき"],
    "question": ["携行缶は必要ですか"],
    "reply": ["質問1 必要です"],
    "form": ["2-2 pdf"],
    "contact": ["毎週 月曜 9:00", "ok 1 大磯"],
    "revoke": ["1", "大磯 全員"],
    "join": ["ABCD-EFGH-2345"],
}
_VISIBLE = """
    1 0 ٣ 一 十 千 万 1, 1. 1/ 1- 1: a A2 ic あ ア 県 市 ( ) () (1) [ 【 、 。 ! . ? - ー ~ * _ ` / @ # →
    ① ※ ½ ㌖ ㍿ ﷺ … İ 1日 1/1 1時 1分 1l 1名 1隊 明日 から です 各 計 備考 訓練 派遣 上り 消火1 静岡 東名
"""
PIECES = [*_VISIBLE.split(), " ", "\n", "\t", "\u0301", "\u200b", "1\n", "a\t", "@kinentai "]


@dataclass
class Trial:
    ms: float
    plan: str
    before: str
    sender: str
    text: str
    outcome: str

    def __str__(self):
        short = re.sub(r"(?s)(.{1,12}?)\1{5,}", lambda m: f"<{m[1]}×{len(m[0]) // len(m[1])}>", self.text)
        where = f"{self.plan} before {self.before}"
        return f"{self.ms:7.1f} ms  {where}  {self.sender}> {short[:90]!r}  {self.outcome}"


class _UndoError(Exception):
    pass


def invent(chance, name):
    """Return one input for the command with this name, or a message with no command if the name is empty."""
    words = chance.choice(EXAMPLES.get(name, [""])).split()
    head = f"/{name} " if name else chance.choice(["", "/", "@kinentai "])
    pool = PIECES + words * (len(PIECES) // (2 * len(words) or 1))
    if chance.random() < 0.2:
        return (head + " ".join(chance.choices(pool, k=chance.choice([1, 2, 4, 8, 60, 400]))))[:MAX_TEXT]
    piece = "".join(chance.choices(pool, k=chance.choice([1, 1, 1, 2]))) + chance.choice(["", "", " "])
    cut = chance.randint(0, len(words))
    before = head + " ".join(words[:cut]) + chance.choice(["", " ", " "])
    after = chance.choice(["", "x", " ".join(["", *words[cut:]]), " ".join(words[cut:])])
    # Some parts have a smaller limit of their own, and are read only when they keep within it.
    room = chance.choice([MAX_TEXT - len(before + after)] * 4 + [490, 240])
    return before + piece * (room // len(piece)) + after


def attempt(desk, pipeline, sender, text):
    """Return the job's processor time in ms and its outcome, and leave the incident as it was."""
    account, address = Account(CONSOLE, sender), Address(CONSOLE, sender)
    incoming = Incoming(account, address, text, inline=True, scripted=True)
    laid_out = lay_out(text)
    find_route.cache_clear()
    with suppress(_UndoError), desk.work() as work:
        work.open_incidents()  # reading them again after the last rollback is no cost of this input
        gc.disable()
        began = thread_time()
        try:
            reply = pipeline._handle(work, incoming, laid_out)
            outcome = reply.data.get("cause", "ok") if reply else "silence"
        except Exception:
            outcome = "fault"
        spent = 1000 * (thread_time() - began)
        gc.enable()
        raise _UndoError
    return spent, outcome


def search(plan, folder, chance, seconds):
    """Yield trials under one plan, spending so many seconds at each stop of its demo."""
    senders, stops = PLANS[plan][0], [*PLANS[plan][1]]
    with closing(Drill(load_plan(plan), f"{folder}/{plan}.db")) as drill:
        pipeline = Pipeline(drill.desk)
        schemes = {tier.scheme for tier in (drill.plan, *drill.plan.mounted)}
        names = ["", *(command.name for command in COMMANDS if schemes & {*command.serves})]
        names += [name for name in names if name in EXAMPLES] * 2
        for line in (DEMOS / f"{plan}.txt").read_text(encoding="utf-8").splitlines():
            if stops and f"> {stops[0]}" in line:
                stop = stops.pop(0)
                until = process_time() + (seconds / 4 if stop == "/open" else seconds)
                while process_time() < until:
                    sender = drill.plan.by_name.get(short := chance.choice(senders))
                    sender = sender or next(node for node in drill.plan.nodes if node.short == short)
                    text = invent(chance, chance.choice(names))
                    ms, outcome = attempt(drill.desk, pipeline, sender.name, text)
                    if LIMIT_MS / 2 < ms < LIMIT_MS * 6:  # the first use of a data file loads it
                        again = text[:-1] if len(text) > 200 else text  # the same text would be cached
                        ms = min(ms, attempt(drill.desk, pipeline, sender.name, again)[0])
                    yield Trial(ms, plan, stop, short, text, outcome)
            if stops:
                drill.play(re.sub(r"\|.*\]$", "]", line))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60, help="processor time to spend on inputs")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", type=int, default=15, help="how many of the slowest to print")
    parser.add_argument("--plan", choices=PLANS, action="append")
    options = parser.parse_args()
    logging.disable(logging.ERROR)
    prepare_wording("ja")  # `serve` does these two at start-up
    graph(network())
    plans, chance = options.plan or [*PLANS], random.Random(options.seed)
    each = options.seconds / sum(1 / 4 if stop == "/open" else 1 for p in plans for stop in PLANS[p][1])
    with TemporaryDirectory() as folder:
        trials = [trial for plan in plans for trial in search(plan, folder, chance, each)]
    trials.sort(key=lambda trial: trial.ms)
    faults = [trial for trial in trials if trial.outcome == "fault"]
    slow = sum(trial.ms > LIMIT_MS for trial in trials)
    median = trials[len(trials) // 2].ms
    print(f"{len(trials)} inputs: median {median:.1f} ms, {slow} over {LIMIT_MS} ms, {len(faults)} faults")
    slowest = {(re.match("/[a-z]+|", trial.text)[0], trial.outcome): trial for trial in trials}
    for trial in [*sorted(slowest.values(), key=lambda trial: -trial.ms)[: options.show], *faults[:20]]:
        print(trial)


if __name__ == "__main__":
    main()
