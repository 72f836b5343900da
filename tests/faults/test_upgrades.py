"""New data files change no incident that was opened before them."""

import shutil
from typing import get_args

import pytest
from sqlalchemy import delete, update

from bot.plan import roads
from bot.rules.events import Event
from bot.store import tables
from bot.store.database import HEAD
from tests.support.marks import ROOT

ON_THE_ROAD = """
    横浜> /report 指揮1 消火3
    神奈川県> /order 静岡県 進出拠点 静岡IC
    神奈川県> /yes
    横浜> /route 採用
    横浜> /departed 全隊
    横浜> /passed 厚木IC
    横浜> /closure 東名 御殿場 沼津
"""


@pytest.fixture
def upgrade(monkeypatch, tmp_path):
    def forget():
        for cached in (roads.shipped_table, roads.network, roads.earlier_network):
            cached.cache_clear()

    def rename(**names):
        shutil.copytree(roads.DATA / "roads", tmp_path / "roads")
        points = tmp_path / "roads" / "points.csv"
        text = points.read_text(encoding="utf-8")
        for old, new in names.items():
            assert f",{old}," in text
            text = text.replace(f",{old},", f",{new},")
        points.write_text(text, encoding="utf-8")
        monkeypatch.setattr(roads, "DATA", tmp_path)
        forget()

    yield rename
    monkeypatch.undo()
    forget()


def test_a_running_incident_keeps_its_roads_and_learns_the_new_names(kanagawa, upgrade):
    kanagawa(ON_THE_ROAD)
    before = kanagawa.status()
    upgrade(厚木IC="新しい名IC/厚木IC", 御殿場IC="別の名IC/御殿場IC", 静岡IC="無縁の名IC")
    kanagawa.restart()
    assert kanagawa.status() == before
    assert "厚木IC" in kanagawa("横浜> /passed 新しい名IC").reply.text
    assert "静岡IC" in kanagawa("横浜> /route 横浜町田IC 静岡IC").reply.text

    kanagawa("神奈川県> /close\n神奈川県> /yes\n神奈川県> /open 地震 静岡県")
    with kanagawa.desk.work() as work:
        (inherited,) = work.incident(2).deployment.closures
    assert inherited.points[0] == "別の名IC"


def test_an_incident_from_a_release_that_stored_no_roads_survives_a_renaming(kanagawa, upgrade):
    kanagawa(ON_THE_ROAD)
    with kanagawa.desk.work() as work:
        work.connection.execute(update(tables.incidents).values(road_table=None))
        work.connection.execute(delete(tables.road_tables))
    upgrade(厚木IC="新しい名IC/厚木IC", 御殿場IC="別の名IC/御殿場IC", 静岡IC="終点の名IC/静岡IC")
    kanagawa.restart()
    heard = kanagawa("横浜> /status\n横浜> /convoy\n横浜> /passed 厚木IC\n横浜> /route 統合 採用")
    assert len(heard.of("reply")) == 4
    detour = kanagawa("横浜> /route 厚木IC 静岡IC").reply.data
    assert detour["roads"] != ["東名高速道路"]


def test_a_new_kind_of_event_comes_with_a_new_format():
    """An older release then refuses the database. Never edit the list of a released format."""
    listed = (ROOT / "tests" / "formats" / f"{HEAD}-events.txt").read_text(encoding="utf-8").split()
    assert sorted(kind.__name__ for kind in get_args(Event)) == listed
