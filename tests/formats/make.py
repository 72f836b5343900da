"""Keeps the present format as a fixture: python -m tests.formats.make. Never rewrite a released one."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.plan.load import load_plan
from bot.store.database import HEAD
from tests.support.drill import Drill

# It records every kind of event but the stand-down and the close, which hold nothing.
SCRIPT = """
    神奈川県> /contact 毎週月曜 10:00
    神奈川県> /assess 震央 静岡県東部 静岡7 開始
    横浜> /report 指揮1 消火3(1)/15 4:00 備考 ボート
    大磯> /report 消火1
    二宮> /report 救急1
    二宮> /report 取消
    箱根> /struck
    箱根> /struck 取消
    藤沢> /confirm
    神奈川県> /order 静岡県 進出拠点 静岡IC
    神奈川県> /yes
    横浜> /assemble 県大隊 5:00
    横浜> /route 採用
    大磯> /dispatched 消火1
    大磯> /crew 車両 ポンプ1
    大磯> /late 10分
    横浜> /convoy 第一 隊長 藤沢
    横浜> /assembled 統合
    横浜> /assembled 統合 取消
    横浜> /departed 全隊
    横浜> /passed 厚木IC
    横浜> /closure 東名 御殿場 沼津
    横浜> /route 統合 採用
    横浜> /info 道路 段差あり
    横浜> /onscene 全隊
    横浜> /daily 本日 救助2件3人
    大磯> /rotate
    大磯> /home
    大磯> /form 証明書 追加1 xlsx
"""


def main():
    with TemporaryDirectory() as folder:
        with closing(Drill(load_plan("kanagawa"), f"{folder}/kept.db")) as drill:
            drill(SCRIPT)
            kept = {"at": drill.clock().isoformat(), "status": drill.status()}
        with closing(sqlite3.connect(f"{folder}/kept.db")) as database:
            database.execute("DELETE FROM outbox WHERE id % 10 AND state != 'waiting'")  # to keep it small
            dump = "\n".join(database.iterdump())
    Path(__file__).with_name(f"{HEAD}.sql").write_text(dump + "\n", encoding="utf-8")
    Path(__file__).with_name(f"{HEAD}.json").write_text(
        json.dumps(kept, ensure_ascii=False) + "\n", encoding="utf-8"
    )


if __name__ == "__main__":
    main()
