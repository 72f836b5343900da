"""Each command against each role, typed and tapped."""

from contextlib import suppress

import pytest

from bot.store import buttons
from bot.store.channels import Address
from bot.store.members import Account
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.registry import COMMANDS

STRANGER = "通りすがり"
PREFECTURE, REPRESENTATIVE, LEAD, OWN, OTHER_LEAD, NEIGHBOUR = ROLES = (
    *("神奈川県", "横浜市消防局", "藤沢市消防局", "大磯町消防本部", "川崎市消防局", "二宮町消防本部"),
)
HEADQUARTERS = {PREFECTURE, REPRESENTATIVE}
ABOVE = {*HEADQUARTERS, LEAD}
FOR_OISO = {*ABOVE, OWN}
FOR_SECOND_BLOCK = {*HEADQUARTERS, OTHER_LEAD}
MAY = {
    "open 風水害 長野県": HEADQUARTERS,
    "assess 震央 静岡県東部 静岡6強": ROLES,
    "assess 震央 静岡県東部 静岡6強 開始": HEADQUARTERS,
    "report 大磯 消火2": FOR_OISO,
    "report 大磯 form": FOR_OISO,
    "report 湘南地区 消火2": ABOVE,
    "struck 大磯": FOR_OISO,
    "confirm 湘南地区": ABOVE,
    "status": ROLES,
    "order 山梨県": {PREFECTURE},
    "yes": {PREFECTURE},
    "no": {PREFECTURE},
    "assemble 6:00": {REPRESENTATIVE},
    "route": ROLES,
    "route 国道1号": {REPRESENTATIVE},
    "route 第二 国道1号": FOR_SECOND_BLOCK,
    "closure": ROLES,
    "closure 東名 御殿場 沼津": {*ABOVE, OTHER_LEAD},
    "ack 大磯": FOR_OISO,
    "dispatched 大磯 消火1": FOR_OISO,
    "crew 大磯 車両 ポンプ1": FOR_OISO,
    "convoy": ROLES,
    "convoy 第二 隊長 横須賀": HEADQUARTERS,
    **{f"{milestone} 第二": FOR_SECOND_BLOCK for milestone in ("assembled", "departed", "atbase", "onscene")},
    **{f"{milestone} 第二": FOR_SECOND_BLOCK for milestone in ("started", "ended", "withdraw")},
    "suspend 統合": HEADQUARTERS,
    "passed 統合 厚木IC": HEADQUARTERS,
    "late 大磯 10分": FOR_OISO,
    "info 第二 道路 良好": FOR_SECOND_BLOCK,
    "daily 本日 火災1件": HEADQUARTERS,
    "relief 第2次": HEADQUARTERS,
    "rotate 大磯": FOR_OISO,
    "home 大磯": FOR_OISO,
    "notice": ROLES,
    "notice 給油は足柄SAで": {*ABOVE, OTHER_LEAD},
    "notice 大磯宛 給油は足柄SAで": ABOVE,
    "notice 湘南地区宛 給油は足柄SAで": ABOVE,
    "notice 湘南地区、第二ブロック宛 給油は足柄SAで": HEADQUARTERS,
    "notice 神奈川県宛 給油は足柄SAで": HEADQUARTERS,
    "ack 連絡1 大磯": FOR_OISO,
    "ask": ROLES,
    "ask テントは何張ありますか": {*ABOVE, OTHER_LEAD},
    "ask 第二ブロック宛 テントは何張ありますか": FOR_SECOND_BLOCK,
    "ask 締切 1": HEADQUARTERS,
    "answer 大磯 2": FOR_OISO,
    "question 携行缶は必要ですか": ROLES,
    "reply 必要です": {*ABOVE, OTHER_LEAD},  # there is none for 川崎 to reply to
    "form 2-2 大磯": ROLES,
    "form 出動報告 大磯": FOR_OISO,
    "form 証明書 大磯 追加1": FOR_OISO,
    "standdown": {PREFECTURE},
    "close": {PREFECTURE},
    "contact": {*ABOVE, OTHER_LEAD},
    "contact 毎日 9:00": HEADQUARTERS,
    "invite 大磯": ABOVE,
    "revoke 綾瀬 全員": {PREFECTURE},
    "bind 解除 大磯": FOR_OISO,
    "bind 全体": {PREFECTURE},
    "bind 第二ブロック": FOR_SECOND_BLOCK,
    "mail": ROLES,
    "mail 大磯 oiso@example.org": ABOVE,
    "mail 大磯 解除": ABOVE,
    "mail 大磯 常に": FOR_OISO,
    "mail 大磯 リンク取消": FOR_OISO,
    "web": ROLES,
    "help": ROLES,
    "board": ROLES,
    "base 高知": ROLES,
    "pattern 四国": {PREFECTURE},
    "hold": {PREFECTURE},
}
TURNED_AWAY = ("stranger", "whose_guest", "not_allowed")
OWN_ANSWERS = {
    *("report 大磯 消火2", "report 大磯 form", "struck 大磯"),
    *("ack 大磯", "dispatched 大磯 消火1", "answer 大磯 2", "ack 連絡1 大磯"),
}
BY_LINK = {"crew 大磯 車両 ポンプ1", "late 大磯 10分", "rotate 大磯", "home 大磯"}
BY_LINK |= {"form 2-2 大磯", "form 出動報告 大磯", "form 証明書 大磯 追加1"}
BY_LINK_UNNAMED = {"question 携行缶は必要ですか", "status", "help"}
BOX = "box@example.org"
AGENCY, AOMORI, KOCHI = "消防庁", "青森県", "高知県"
NATIONAL_ROLES = (AGENCY, AOMORI, KOCHI, PREFECTURE, OWN)
MAY_NATIONALLY = {
    **{typed: {AGENCY} for typed in ("pattern 四国", "assign 青森 高知", "hold", "retain 青森 1", "close")},
    "open 南海トラフ": {AGENCY},
    "notice 余震に注意": {AGENCY, PREFECTURE},
    "need 高知 5": {AGENCY, KOCHI},
    "ferry 青森 神戸 高松": {AGENCY, AOMORI},
    "ambulance 青森空港 2": {AGENCY, AOMORI},
}
BLOCK_HEAD, SUPPORTER, BYSTANDER = "山口県", "島根県", "香川県"
AID_ROLES = (KOCHI, BLOCK_HEAD, SUPPORTER, BYSTANDER)
MAY_UNDER_THE_AGREEMENT = {
    **{
        typed: set(AID_ROLES)
        for typed in ("open 風水害 徳島県", "status", "needs", "form 1", "closure 高知道 大豊 南国")
    },
    **{typed: {BLOCK_HEAD} for typed in ("area 宿毛市 香川県", "split 毛布", "close", "notice 余震に注意")},
    **{
        typed: {BLOCK_HEAD, SUPPORTER}
        for typed in ("offer 島根県 毛布 1枚", "ship 島根県 毛布 1枚", "struck 島根県")
    },
    **{
        typed: {KOCHI, BLOCK_HEAD, SUPPORTER}
        for typed in (
            "need 毛布 1枚",
            "received 島根県 毛布 1枚",
            "damage 高知市 死者0",
            "meeting 2",
            "depot 南国市",
            "liaison 島根県 高知県 2名",
        )
    },
}


def test_the_table_has_every_command():
    assert {typed.split()[0] for typed in MAY | MAY_NATIONALLY | MAY_UNDER_THE_AGREEMENT} == {
        command.name for command in COMMANDS
    } - {"join"}


class Undo(Exception):
    pass


def attempt(drill, name, typed, tapped, chat=None, address=None):
    """Give the cause of any refusal, and the events recorded. It is rolled back afterwards."""
    with suppress(Undo), drill.desk.work() as work:
        (token,) = buttons.keep(work.connection, [typed], 1, work.incident(1).last_entry)
        text, tap = ("", token) if tapped else (typed, None)
        address = address or Address("console", chat or name)
        account = Account("mail" if address.platform == "mail" else "console", name)
        incoming = Incoming(account, address, text, inline=True, tap=tap)
        reply = Pipeline(drill.desk)._handle(work, incoming, text)
        work.finish()
        raise Undo
    return reply.data.get("cause"), {type(event).__name__ for event in work.recorded}


def passing(drill, table, roles, tapped):
    causes = {
        (typed, name): attempt(drill, name, typed, tapped)[0]
        for typed in table
        for name in (*roles, STRANGER)
    }
    assert {causes[typed, STRANGER] for typed in table} == {"stranger"}
    assert "fault" not in causes.values()
    return {typed: {name for name in roles if causes[typed, name] != "not_allowed"} for typed in table}


typed_and_tapped = pytest.mark.parametrize("tapped", [False, True], ids=["typed", "tapped"])


@pytest.fixture
def on_the_road(on_the_road):
    on_the_road("""
        横浜> /notice 要了解 チェーンを携行
        横浜> /ask ボートは何艇出せますか
        大磯> /question 宿営地はどこですか
    """)
    return on_the_road


@typed_and_tapped
def test_only_those_with_the_right_pass_the_gate(on_the_road, tapped):
    assert passing(on_the_road, MAY, ROLES, tapped) == {typed: set(names) for typed, names in MAY.items()}


@typed_and_tapped
def test_a_shared_room_gives_nobody_a_further_right(on_the_road, tapped):
    on_the_road("神奈川県@全体> /bind 全体")
    for typed, names in MAY.items():
        causes = {name: attempt(on_the_road, name, typed, tapped, "全体")[0] for name in ROLES}
        assert "fault" not in causes.values()
        assert {name for name in ROLES if causes[name] != "not_allowed"} == set(names), typed


@typed_and_tapped
@pytest.mark.parametrize("chat", ["全体", *ROLES])
def test_an_unenrolled_person_changes_nothing_anywhere(on_the_road, chat, tapped):
    on_the_road("神奈川県@全体> /bind 全体")
    outcomes = {typed: attempt(on_the_road, STRANGER, typed, tapped, chat) for typed in MAY}
    assert set().union(*(events for _, events in outcomes.values())) <= {"Offered", "KeptAside"}
    heard = {typed for typed, (cause, _) in outcomes.items() if cause not in TURNED_AWAY}
    assert heard == (OWN_ANSWERS if chat == OWN or (chat == "全体" and not tapped) else set())


@typed_and_tapped
@pytest.mark.parametrize("chat", [OWN, LEAD, REPRESENTATIVE])
def test_trust_covers_a_departments_own_answers_and_no_post(on_the_road, chat, tapped):
    on_the_road(f"{chat}> /bind 信頼")
    passed = {
        typed for typed in MAY if attempt(on_the_road, STRANGER, typed, tapped, chat)[0] not in TURNED_AWAY
    }
    assert passed == (OWN_ANSWERS if chat == OWN else set())


@typed_and_tapped
def test_the_browser_gives_nobody_a_further_right(on_the_road, tapped):
    for typed, names in MAY.items():
        pages = {name: Address.of_page(name) for name in ROLES}
        causes = {name: attempt(on_the_road, name, typed, tapped, address=pages[name])[0] for name in ROLES}
        assert "fault" not in causes.values()
        assert {name for name in ROLES if causes[name] != "not_allowed"} == set(names), typed


@typed_and_tapped
@pytest.mark.parametrize("name", ROLES)
def test_a_mails_link_answers_for_its_own_department_and_holds_no_post(on_the_road, name, tapped):
    on_the_road(f"神奈川県> /mail {name} {BOX}")
    code = on_the_road(f"神奈川県> /invite {name}").reply.data["code"]
    address = Address.of_mailbox(BOX, name)
    causes = {
        typed: attempt(on_the_road, BOX, typed, tapped, address=address)[0]
        for typed in (*MAY, f"join {code}")
    }
    passed = {typed for typed, cause in causes.items() if cause not in ("beyond_link", "not_allowed")}
    for_itself = set() if name == PREFECTURE else BY_LINK_UNNAMED
    assert passed == for_itself | (OWN_ANSWERS | BY_LINK if name == OWN else set())


@typed_and_tapped
def test_the_gate_in_the_national_plan(nankai, tapped):
    assert passing(nankai, MAY_NATIONALLY, NATIONAL_ROLES, tapped) == MAY_NATIONALLY


@typed_and_tapped
def test_the_gate_under_mutual_aid(kochi, tapped):
    kochi("高知県> /need マスク 1枚")
    assert passing(kochi, MAY_UNDER_THE_AGREEMENT, AID_ROLES, tapped) == MAY_UNDER_THE_AGREEMENT


def test_nobody_but_the_agency_reaches_into_another_tier(nankai):
    for line in (
        "青森> /report 神奈川県 消火1",
        "青森> /report #3 大磯 消火1",
        "栃木県> /report #3 大磯 消火1",
    ):
        assert not nankai.play(line).only.ok
    nankai.refused("神奈川県> /invite 宇都宮", "not_allowed")
    nankai("神奈川県> /invite 大磯\n消防庁> /invite 神奈川県")
    assert nankai.total() == {}


def test_a_keypads_keys_and_a_previews_buttons_pass_the_same_gate(kanagawa):
    kanagawa("大磯> /report\n横浜> /report 消火1\n神奈川県> /order 静岡県")
    shown = kanagawa.recorder.keys
    for key in (
        shown[OWN]["送信"],
        shown[OWN]["消火+1"],
        shown[PREFECTURE]["発令する"],
        shown[PREFECTURE]["やめる"],
    ):
        assert [kanagawa.tap(name, key).only.data["cause"] for name in (NEIGHBOUR, OTHER_LEAD)] == [
            "not_allowed"
        ] * 2
