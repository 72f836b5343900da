import csv
import io
import re
import shutil

import pytest

from bot.plan.load import load_plan
from bot.plan.mistakes import PlanError
from bot.plan.model import Plan
from bot.plan.names import node_names
from bot.resources import DATA
from bot.text import name_key
from tests.support.marks import ROOT, SHARED, needs_shared

KANAGAWA, TOCHIGI = load_plan("kanagawa"), load_plan("tochigi")


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(DATA / "plans" / "kanagawa", tmp_path / "plan")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def mistakes(folder):
    with pytest.raises(PlanError) as caught:
        load_plan(folder)
    return [str(mistake) for mistake in caught.value.mistakes]


def test_the_shipped_lines_have_their_published_shape():
    tiers = [len(KANAGAWA.ancestors(group)) for group in KANAGAWA.groups]
    assert (len(KANAGAWA.departments), tiers.count(2), tiers.count(1)) == (23, 7, 3)
    assert (len(TOCHIGI.departments), len(TOCHIGI.children("栃木県"))) == (12, 5)


@needs_shared
def test_the_shipped_lines_match_the_reference_table():
    with (SHARED / "tables" / "reporting-lines.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            plan, name = KANAGAWA if row["prefecture"] == KANAGAWA.name else TOCHIGI, row["department"]
            assert plan.ancestors(name) == [
                g for g in (row["district"], row["block"], row["prefecture"]) if g
            ]
            for holders, role, roles in [
                (plan.by_name[row["block"]].holders, row["block_role"], ["head", "deputy"]),
                (
                    plan.by_name[row["district"]].holders if row["district"] else (),
                    row["district_role"],
                    ["lead"],
                ),
                (plan.representatives, row["prefecture_role"], ["representative", "deputy1", "deputy2"]),
            ]:
                assert dict(zip(holders, roles, strict=False)).get(name, "") == role


@pytest.mark.parametrize(
    ("plan", "typed", "name"),
    [
        (KANAGAWA, "横浜", "横浜市消防局"),
        (KANAGAWA, "横浜地区", "横浜地区"),
        (KANAGAWA, "茅ケ崎市", "茅ヶ崎市消防本部"),
        (KANAGAWA, "第1ブロック", "第一ブロック"),
        (KANAGAWA, "湘南", "湘南地区"),
        (KANAGAWA, "oiso", "大磯町消防本部"),
        (TOCHIGI, "栃木", "栃木市消防本部"),
        (TOCHIGI, "栃木県", "栃木県"),
        (TOCHIGI, "那須", "那須地区消防本部"),
        (TOCHIGI, "南那須", "南那須地区広域行政事務組合消防本部"),
    ],
)
def test_names_that_collide(plan, typed, name):
    assert node_names(plan)[name_key(typed)] == name


def test_a_stored_plan_opens_whole():
    assert Plan.model_validate_json(TOCHIGI.model_dump_json()) == TOCHIGI


def test_no_prefecture_is_named_in_code():
    sources = [path for package in ("bot", "handlers") for path in (ROOT / package).rglob("*.py")]
    named = re.compile("神奈川|栃木|kanagawa|tochigi", re.IGNORECASE)
    assert sources
    assert [path.name for path in sources if named.search(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        (
            "departments.csv",
            "大磯町消防本部,湘南地区",
            "大磯町消防本部,湘南",
            "row 6: unknown group 「湘南」; did you mean 「湘南地区」",
        ),
        ("departments.csv", "大磯町消防本部,湘南地区", "大磯町消防本部,", "row 6: 所属: is required"),
        (
            "departments.csv",
            "二宮町消防本部",
            "大磯町消防本部",
            "row 7: the name 「大磯町消防本部」 is already used",
        ),
        ("departments.csv", ",二宮,", ",大磯,", "row 7: the name 「大磯」 is already used"),
        ("departments.csv", "Oiso", "Oiso,余り", "row 6: 「余り」 stands under no column heading"),
        ("departments.csv", "大磯町", '"大磯町', "row 6: is not valid CSV"),
        ("groups.csv", "代行", "代理", "row 1: unknown column 「代理」"),
        (
            "groups.csv",
            "地区幹事,藤沢市消防局",
            "地区幹事,藤沢消防局",
            "row 6: unknown department 「藤沢消防局」",
        ),
        (
            "groups.csv",
            "地区幹事,藤沢市消防局",
            "地区幹事,厚木市消防本部",
            "row 6: 「厚木市消防本部」 is not a member",
        ),
        (
            "groups.csv",
            "横浜市消防局,藤沢市消防局",
            "横浜市消防局,横浜市消防局",
            "row 2: 「横浜市消防局」 is named twice",
        ),
        (
            "groups.csv",
            "第一ブロック,神奈川県",
            "第一ブロック,湘南地区",
            "row 2: 「第一ブロック」 never reaches",
        ),
        (
            "groups.csv",
            "横浜地区,",
            "空地区,第一ブロック,,横浜市消防局,\n横浜地区,",
            "row 5: 「空地区」 has no members",
        ),
        ("assembly.csv", "第二ブロック", "第四ブロック", "row 4: unknown group"),
        (
            "assembly.csv",
            "第二ブロック,",
            "第二ブロック,静岡",
            "row 4: unknown prefecture 「静岡」; did you mean 「静岡県」",
        ),
        ("plan.toml", '"川崎市消防局"', '"川崎"', "row 6: unknown department 「川崎」"),
        (
            "plan.toml",
            "deadline = 30",
            "deadline = -1",
            "row 24: limits.deadline: Input should be greater than 0",
        ),
        (
            "plan.toml",
            "deadline = 30",
            "deadline = 15",
            "row 21: limits: remind, tell_lead and deadline must come",
        ),
        ("plan.toml", "share_total", "share_totals", "row 12: paths.share_totals: is not a known setting"),
        ("plan.toml", 'name = "県大隊"', 'name = "県大隊"\nforce = "navy"', "row 42: unknown force"),
        ("plan.toml", "minutes = 60", "minutes = ", "row 36: is not valid TOML"),
    ],
)
def test_each_mistake_names_its_file_row_and_cause(folder, file, old, new, expected):
    edit(folder / file, old, new)
    assert any(mistake.startswith(f"{file} {expected}") for mistake in mistakes(folder)), mistakes(folder)


def test_mistakes_in_several_files_are_shown_together(folder):
    (folder / "departments.csv").unlink()
    (folder / "groups.csv").write_bytes(b"x" * 2_000_001)
    (folder / "assembly.csv").write_bytes(b"PK\x03\x04\x81\x00\xff")
    causes = ["is not UTF-8", "cannot be read", "larger than the limit"]
    assert [cause in found for cause, found in zip(causes, mistakes(folder), strict=True)] == [True] * 3


def separated_by(separator, text, padding=""):
    rows = ([f"{padding}{cell}{padding}" for cell in row] for row in csv.reader(text.splitlines()))
    csv.writer(saved := io.StringIO(), delimiter=separator).writerows(rows)
    return saved.getvalue()


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("cp932"),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: separated_by("\t", text).encode("utf-16"),
        lambda text: ("令和8年度 一覧表,,\n\n" + text.replace("\n", "\n,,,\n\n")).encode(),
        lambda text: separated_by(";", text, padding="\u3000").encode(),
        lambda text: text.replace("\n", ",,\n").encode(),
    ],
    ids=["shift_jis", "bom", "utf16_tabs", "title_and_blank_rows", "padded_semicolons", "empty_columns"],
)
def test_a_file_as_people_save_it_reads_like_a_clean_one(folder, save):
    for path in folder.glob("*.csv"):
        path.write_bytes(save(path.read_text(encoding="utf-8")))
    assert load_plan(folder) == KANAGAWA


def test_a_plan_may_add_a_unit_kind_and_needs_no_groups_or_places(tmp_path, start_drill):
    (tmp_path / "plan.toml").write_text(
        'name = "例示県"\n[[kinds]]\nkey = "safety"\nja = "安全管理"\nen = "safety"\n', encoding="utf-8"
    )
    (tmp_path / "departments.csv").write_text("name,parent\n甲野市消防本部,例示県\n", encoding="utf-8")
    heard = start_drill(tmp_path)("""
        例示県> /open 地震 静岡県
        甲野> /report 安全管理1 消火1
        例示県> /order 静岡県
        例示県> /yes
        例示県> /assemble 5:00 河川敷
    """)
    assert heard.shares == {"甲野": {"safety": 1, "fire": 1}}
    assert heard.to("甲野").saying("05:00 河川敷")
