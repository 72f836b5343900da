"""A lead cannot enrol people into a wider post, even where that post's holder is in the lead's group."""

import pytest

from bot.plan.load import load_plan
from bot.plan.mounting import mount
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts


@pytest.fixture
def plan(tmp_path):
    """The representative leads no group here, so only its own post keeps it out of its lead's reach."""
    files = {
        "plan.toml": 'name = "静岡県"\nrepresentatives = ["代表消防局"]',
        "groups.csv": "名称,上位,担当\n東地区,静岡県,幹事消防局\n西地区,静岡県,西消防局",
        "departments.csv": "消防本部,所属\n代表消防局,東地区\n幹事消防局,東地区\n一般消防局,東地区\n"
        "西消防局,西地区",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return load_plan(str(tmp_path))


@pytest.mark.parametrize("right", [Right.ENROL, Right.BIND])
@pytest.mark.parametrize("mounted", [False, True])
def test_a_lead_does_not_manage_the_representative_in_its_group(plan, mounted, right):
    posts = Posts(mount(load_plan("national").own_tier, [plan]) if mounted else plan)
    assert allows(posts, "幹事消防局", right, "一般消防局")
    assert allows(posts, "静岡県", right, "代表消防局")
    assert not allows(posts, "幹事消防局", right, "代表消防局")
