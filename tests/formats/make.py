"""Keeps the present format as a fixture: python -m tests.formats.make. Never rewrite a released one."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.plan.load import load_plan
from bot.store.database import HEAD
from tests.support.drill import Drill

# Together they record every kind of event but the stand-down and the close, which hold nothing.
PREFECTURE = """
    神奈川県> /contact 毎週月曜 10:00
    神奈川県> /assess 震央 静岡県東部 静岡7 開始
    横浜> /report 指揮1 消火3(1)/15 4:00 備考 ボート
    大磯> /report 消火1
    二宮> /report 救急1
    二宮> /report 取消
    箱根> /struck
    箱根> /struck 取消
    平塚> 消火2 救急1
    大磯> 消火3
    大磯> [報告ではない]
    藤沢> /confirm
    神奈川県> /open 備考 重機が必要
    神奈川県> /order 静岡県 進出拠点 静岡IC 備考 チェーン携行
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
    横浜> /started 全隊
    横浜> /suspend 降雪
    横浜> /started
    横浜> /passed 統合 35.1,138.6
    大磯> /rotate
    大磯> /home 交替前
    大磯> /home
    大磯> /form 証明書 追加1 xlsx
    横浜> /withdraw 消火1 負傷 なし
    神奈川県> /order 指示 宿営地 県消防学校
    神奈川県> /yes
    神奈川県> /relief
    神奈川県> /relief 取消
    神奈川県> /relief 第2次 1/19 6:00
    横浜> /dispatched 第1次 命令どおり
    大磯> /report 救急1
    神奈川県> /order
    神奈川県> /yes
    横浜> /route 空路
    大磯> /dispatched 命令どおり
    神奈川県> /notice 湘南地区宛 要了解 給油は足柄SAで
    大磯> /ack 連絡1
    神奈川県> /ask 湘南地区宛 ボートは何艇出せますか
    大磯> /answer 2艇 船外機つき
    二宮> /answer なし
    二宮> /answer 取消
    藤沢> /ask 宿営の資機材はありますか
    藤沢> /ask 締切
    大磯> /question 燃料の携行缶は必要ですか
    横浜> /reply 必要です
"""
NATIONAL = """
    消防庁> /open 南海トラフ
    北海道> /report 登録どおり 航空2
    宇都宮> /report 消火3
    消防庁> /confirm
    宇都宮> /report 消火4
    高知県> /need 300隊
    消防庁> /retain 北海道 1
    消防庁> /assign 北海道 栃木 高知
    消防庁> /yes
    北海道> /ferry 苫小牧 大洗
    北海道> /ferry 取消
    消防庁> /ambulance 花巻空港 5
    消防庁> /yes
    岩手県> /ambulance 花巻空港 4
    消防庁> /hold
"""
AID = """
    高知県> /open 地震 高知県
    高知県> /meeting 2
    島根県> /liaison 3名
    愛媛県> /area 宿毛市 岡山県
    高知県> /damage 高知市 死者2 全壊120
    高知県> /need 食料 10万食 場所 高知市
    島根県> /offer アルファ化米 4万食
    島根県> /ship アルファ化米 1万食
    高知県> /received アルファ化米 5000食
    高知県> /depot 高知市 → 南国市
    愛媛県> /split 食料 山口県 3万
"""
SCRIPTS = {"kanagawa": PREFECTURE, "national": NATIONAL, "chugoku-shikoku": AID}


def keep(plan, script):
    with TemporaryDirectory() as folder:
        with closing(Drill(load_plan(plan), f"{folder}/kept.db")) as drill:
            assert all(heard.ok or "offer" in heard.data for heard in drill.play(script))
            kept = {"at": drill.clock().isoformat(), "status": drill.status()}
        with closing(sqlite3.connect(f"{folder}/kept.db")) as database:
            database.execute("DELETE FROM outbox WHERE id % 10 AND state != 'waiting'")  # to keep it small
            database.execute("DELETE FROM buttons WHERE rowid % 10")
            dump = "\n".join(database.iterdump())
    Path(__file__).with_name(f"{HEAD}-{plan}.sql").write_text(dump + "\n", encoding="utf-8")
    Path(__file__).with_name(f"{HEAD}-{plan}.json").write_text(
        json.dumps(kept, ensure_ascii=False) + "\n", encoding="utf-8"
    )


if __name__ == "__main__":
    for each in SCRIPTS.items():
        keep(*each)
