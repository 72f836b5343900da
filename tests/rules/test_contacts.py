"""contacts.csv as an officer would save it, and which number comes first."""

import shutil
from datetime import datetime

import pytest

from bot.clock import JAPAN
from bot.messages.phone_book import PhoneBook
from bot.plan.load import load_plan, shipped_plans
from bot.plan.mistakes import PlanError
from bot.resources import DATA
from bot.rules.posts import Posts
from handlers.cli.plans import check
from tests.support.plans import with_contacts

OISO = "大磯町消防本部"
BOTH = "機関,昼間,夜間\n大磯,000-000-0001,000-000-0002\n"


def numbers(plan, day=19, hour=10, minute=0, name=OISO):
    """The 19th is a Monday."""
    return PhoneBook(plan, Posts(plan), datetime(2026, 1, day, hour, minute, tzinfo=JAPAN)).numbers(name)


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ("０００－０００－０００１", "000-000-0001"),
        ("000ー000ー0001", "000-000-0001"),
        ("(000) 000-0001", "000-000-0001"),
        ("000（000）0001 内線１２", "000-000-0001(内線12)"),
        ("0000000001", "0000000001"),
        ("+81 00 000 0001", "+81-00-000-0001"),
        ("－", ""),
        ("000-000-0011(代)", "000-000-0011(代)"),
        ("000-000-0012 (内)33", "000-000-0012(内線33)"),
        ("0000-00-0005（第2指令室）", "0000-00-0005(第2指令室)"),
        ("（代表）000-000-0001（内線12）", "000-000-0001(代表)(内線12)"),
        ("TEL 000-000-0001 直通", "000-000-0001(直通)"),
    ],
)
def test_a_number_is_read_however_it_is_written(tmp_path, cell, shown):
    plan = with_contacts(tmp_path, f"organisation,Day number,night,e-mail\nOiso,{cell},,a@example.jp")
    assert (plan.contacts[OISO].day, plan.contacts[OISO].email) == (shown, "a@example.jp")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("大磯,100000001,", "row 2: 昼間: has lost its leading 0"),
        ("大磯,,1.00E+08", "row 2: 夜間: has lost its leading 0"),
        ("大磯,000-0001,", "with its area code"),
        ("大磯,000-000-0001 000-000-0002,", "must be one phone number"),
        ("大磯,000-000-0001(夜間は000-000-0002),", "must be one phone number"),
        ("大磯,000-000-0001(FAX),", "must be one phone number"),
        ("大磯,,同左", "row 2: 夜間: must be one phone number"),
        ("大磯,,,だれか", "must be one e-mail address"),
        ("大礒町消防本部,000-000-0001,", "did you mean 「大磯町消防本部」"),
        ("湘南地区,000-000-0001,", "unknown organisation"),
        ("大磯,000-000-0001,\n大磯町消防本部,,000-000-0002", "row 3: 「大磯町消防本部」 is already in row 2"),
    ],
)
def test_a_mistake_is_given_with_its_row(tmp_path, rows, cause):
    with pytest.raises(PlanError, match=cause):
        with_contacts(tmp_path, f"機関,昼間,夜間,メール\n{rows}")


def test_the_likelier_number_comes_first(tmp_path):
    plan = with_contacts(tmp_path, BOTH)
    assert numbers(plan) == [("day", "000-000-0001"), ("night", "000-000-0002")]
    times = [(19, 8, 29), (19, 8, 30), (19, 17, 14), (19, 17, 15), (17, 10, 0)]
    assert [numbers(plan, *time)[0][0] for time in times] == ["night", "day", "day", "night", "night"]


def test_the_hours_are_settings(tmp_path):
    plan = with_contacts(
        tmp_path, BOTH, settings='[contacts]\nday_from = "07:00"\nweekends_are_night = false'
    )
    assert numbers(plan, 17, 7)[0][0] == "day"
    with pytest.raises(PlanError, match="day_until must be later"):
        with_contacts(tmp_path, BOTH, settings='[contacts]\nday_until = "07:00"')


def test_one_number_is_shown_once_and_a_group_has_its_leads(tmp_path):
    plan = with_contacts(tmp_path, "機関,昼間,夜間\n藤沢,000-000-0001,000-000-0001\n大磯,000-000-0002,")
    assert numbers(plan, name="湘南地区") == [("", "000-000-0001")]
    assert numbers(plan, hour=3) == [("day", "000-000-0002")]


def test_a_mounted_plan_brings_its_own_numbers(tmp_path):
    with_contacts(tmp_path, BOTH)
    table = shutil.copytree(DATA / "plans" / "national", tmp_path / "national") / "departments.csv"
    table.write_text(table.read_text("utf-8").replace(",kanagawa", ",../kanagawa"), "utf-8")
    assert numbers(load_plan(table.parent))[0] == ("day", "000-000-0001")


def test_plan_check_lists_them_and_who_has_none(tmp_path):
    with_contacts(tmp_path, BOTH)
    report = check(str(tmp_path / "kanagawa"))
    assert "Contacts: day is 08:30-17:15, Monday to Friday" in report
    assert f"Contact {OISO}: day 000-000-0001, night 000-000-0002" in report
    assert "No phone number: 神奈川県、横浜" in report


def test_none_are_shipped_or_kept_with_an_incident(tmp_path):
    assert not any(load_plan(name).contacts for name in shipped_plans())
    assert "000-000" not in with_contacts(tmp_path, BOTH).model_dump_json()


def test_the_night_number_may_be_the_same_as_the_day_number(tmp_path):
    plan = with_contacts(tmp_path, "機関,昼間,夜間\n大磯,000-000-0001(代),同左")
    assert numbers(plan) == [("", "000-000-0001(代)")]
