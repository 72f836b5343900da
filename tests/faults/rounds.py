"""One round: a whole drill with a mishap at a random moment, and then the promises, checked from outside."""

import asyncio
import re
from collections import Counter
from datetime import timedelta

from tests.faults.stage import ON_MAIL, ON_TELEGRAM, PREFECTURE, Broken

_KINDS = ("救助", "救急", "後方支援")
_DESTINATIONS = ("静岡県", "山梨県")
_STEPS = 14
_PATIENCE = 60


class Round:
    REPORTING = ("藤沢市消防局", "平塚市消防本部", "大磯町消防本部", "二宮町消防本部", *ON_MAIL)
    SILENT = ("横須賀市消防局", "鎌倉市消防本部")

    def __init__(self, stage, rng):
        self.stage, self.rng = stage, rng
        self.removed = self.afterwards = None
        self.slack_payloads, self.telegram_messages = [], []
        self.all_sent = asyncio.Event()
        self.seen = Counter()
        self._allowed = {}
        """Department and kind to how often it may be counted. Each addition is of a kind of its own."""
        self._orders_confirmed = 0
        self._steps_to_mishap, self._struck = None, asyncio.Event()

    async def play(self, mishap):
        opened = await self._insist("open 地震 静岡県 訓練", "開始しました|すでに")
        self._mark = "— #" + re.search(r"#(\d+)", opened)[1] + " "
        await self.stage.until(lambda: [name for name in ON_MAIL if not self.stage.posted(name, self._mark)])
        await asyncio.gather(*(self._add(name, "消火", insist=True) for name in self.REPORTING))
        await self.stage.until(lambda: self.stage.telegram.pending)

        self._steps_to_mishap = self.rng.randint(1, _STEPS)
        await asyncio.gather(self._drill(), self._after_moment(mishap))
        await self.stage.until(lambda: self.stage.telegram.pending)

        status = await self._insist("status 湘南地区", "出動可能")
        self._check_counts(status)
        await self._check_orders(int(re.search(r"■第(\d+)号", status)[1]) if "■第" in status else 0)
        await self.stage.until(self._reminders_lacking)
        await self._end()
        if self.afterwards:
            await self.afterwards()

    async def _drill(self):
        await asyncio.gather(*(self._add_all(name) for name in self.REPORTING))
        async with asyncio.timeout(_PATIENCE):
            while self._orders_confirmed < 2:
                await self._order()
        async with self.stage.moving_clock:
            self.stage.clock.advance(timedelta(minutes=10))
        self._step()
        self._struck.set()
        self.all_sent.set()

    async def _after_moment(self, mishap):
        await self._struck.wait()
        await asyncio.sleep(self.rng.uniform(0, 0.02))
        await mishap(self.stage, self.rng, self)

    def _step(self):
        if self._steps_to_mishap is not None:
            self._steps_to_mishap -= 1
            if self._steps_to_mishap <= 0:
                self._struck.set()

    async def _types(self, name, text):
        """The prefecture gives a third of its orders' commands in the browser."""
        way, payloads = self.rng.randrange(12), []
        if name in ON_MAIL or (text.startswith(("order", "yes")) and self.rng.random() < 1 / 3):
            reply = await self.stage.to_page(name, text, way)
            self.seen["commands on a page"] += 1
        else:
            payloads = [self.stage.slack_payload(name, text)]
            reply = await self.stage.to_slack(payloads[0], way)
        self._step()
        if reply is None or "受付できていません" in reply:
            self.seen["commands with no confirmation"] += 1
            await asyncio.sleep(0.2)
            return None
        self.slack_payloads += payloads
        return reply

    async def _insist(self, text, expecting, name=PREFECTURE):
        async with asyncio.timeout(_PATIENCE):
            while (reply := await self._types(name, text)) is None:
                pass
        if not re.search(expecting, reply):
            raise Broken(f"{text}: {reply}")
        return reply

    async def _add_all(self, name):
        for kind in _KINDS:
            await asyncio.sleep(self.rng.uniform(0, 0.03))
            await self._add(name, kind)

    async def _add(self, name, kind, insist=False):
        """Telegram keeps an update until it is confirmed, so there none may be lost at all."""
        self._allowed[name, kind] = {1}
        if name in ON_TELEGRAM:
            self.telegram_messages.append(
                self.stage.telegram.message(ON_TELEGRAM[name], -ON_TELEGRAM[name], f"/report 追加 {kind}1")
            )
            self.stage.telegram.push(self.telegram_messages[-1])
        elif insist:
            await self._insist(f"report {kind}1", "出動可能", name)
        elif (reply := await self._types(name, f"report 追加 {kind}1")) is None:
            self._allowed[name, kind] = {0, 1}
        elif "出動可能" not in reply:
            self._allowed[name, kind] = {0}

    async def _order(self):
        """Only an order to a new destination is issued, as only that goes to every department."""
        destination = self.rng.choice(_DESTINATIONS)
        preview = await self._types(PREFECTURE, f"order {destination}")
        if preview and "未発令" in preview and f"号（{destination} " not in preview:
            issued = re.search(r"第(\d+)号を発令しました", await self._types(PREFECTURE, "yes") or "")
            self._orders_confirmed = int(issued[1]) if issued else self._orders_confirmed

    def _check_counts(self, status):
        lines = dict(re.findall(r"^・(\S+) ([^｜\n]*)", status, re.MULTILINE))
        counted = {
            (name, kind): int(number[1])
            if (number := re.search(rf"{kind}(\d+)", lines[re.sub("[市町]消防.+", "", name)]))
            else 0
            for name, kind in self._allowed
        }
        if wrong := {key: number for key, number in counted.items() if number not in self._allowed[key]}:
            told = {name: self.stage.posted(name, self._mark) for name, _ in wrong}
            raise Broken(f"reports counted wrongly: {wrong}, and the channels were told {told}")
        if f"湘南地区 出動可能 {sum(counted.values())}隊" not in status:
            raise Broken(f"the total is not the sum: {status}")
        self.seen["reports counted"] += sum(counted.values())

    async def _check_orders(self, issued):
        if issued < self._orders_confirmed:
            raise Broken(f"order {self._orders_confirmed} was confirmed and not stored")

        def arrivals(name):
            texts = self.stage.posted(name, self._mark, "【出動の求め")
            return [int(re.search(r"宛 第(\d+)号", text)[1]) for text in texts]

        def raised(name):
            alarms = dict.fromkeys(self.stage.posted(PREFECTURE, self._mark, "【未達】"))
            return "".join(alarms).count(f"{name}：出動命令") if name == self.removed else 0

        await self.stage.until(
            lambda: [f"orders for {n}" for n in self.REPORTING if len(set(arrivals(n))) + raised(n) < issued]
        )
        for name in self.REPORTING:
            first = list(dict.fromkeys(arrivals(name)))
            if first != list(range(1, len(first) + 1)):
                raise Broken(f"{name} got the orders as {arrivals(name)}")
            self.seen.update(
                {
                    "orders delivered": len(first),
                    "orders raised": raised(name),
                    "orders repeated": len(arrivals(name)) - len(first),
                }
            )

    def _reminders_lacking(self):
        due = dict.fromkeys(self.SILENT, "【未報告】") | dict.fromkeys(self.REPORTING, "【再送・了解待ち】")
        due.pop(self.removed, None)
        self.seen["reminders"] = len(due)
        return [
            f"{words} for {name}"
            for name, words in due.items()
            if not self.stage.posted(name, self._mark, words)
        ]

    async def _end(self):
        for fake in (self.stage.slack, self.stage.telegram, self.stage.mail):
            fake.left.clear()
            fake.faults.clear()
        while "未実行" in await self._insist("close", "未実行|対応中の災害はありません"):
            await self._types(PREFECTURE, "yes")
        self.stage.clock.advance(timedelta(minutes=1))
