"""Every form, by the names that people call it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from bot.clock import JAPAN
from bot.forms import assembly, counts, daily, dates, departure, final, passage, review, task_force, tolls
from bot.forms.aid import damage, requests, support
from bot.forms.paper import Paper, Sheet
from bot.forms.subject import Subject
from bot.plan.model import Plan
from bot.plan.schemes import FIRE_SCHEMES, Scheme
from bot.text import name_key


@dataclass(frozen=True)
class OfficialForm:
    key: str
    title: str
    aliases: tuple[str, ...]
    sheets: Callable[[Subject], list[Sheet]]
    by_node: bool = False
    """Each department and group has its own."""
    restricted: bool = False
    """It holds names or has force as a certificate, so it is only for those who answer for the node."""

    serves: tuple[Scheme, ...] = (Scheme.PREFECTURE,)

    def fill(self, subject: Subject) -> Paper:
        incident = subject.incident
        mark, short = "【訓練】" * incident.disaster.drill, subject.plan.by_name[subject.node].short
        name = f"{mark}{self.title}_{short}_災害{incident.number}_{subject.now.astimezone(JAPAN):%Y%m%d-%H%M}"
        footer = f"{mark}#{incident.number} {self.title} {short}　{dates.era_time(subject.now)} 作成"
        safe = "".join("_" if character in '\\/:*?"<>|' else character for character in name)
        return Paper(safe, tuple(self.sheets(subject)), incident.disaster.drill, footer)


TOLLS = OfficialForm("toll", "公務従事車両証明書", ("証明書", "通行証", "tolls"), tolls.sheets, True, True)
DAILY = OfficialForm("daily", "日報", ("活動日報",), daily.sheets, serves=FIRE_SCHEMES)
DEPARTURE = OfficialForm("departure", "出動報告", ("出動",), departure.sheets, by_node=True, restricted=True)
FINAL = OfficialForm(
    "5",
    "様式5",
    ("別記様式5", "活動報告書", "活動報告", "final"),
    final.sheets,
    by_node=True,
    serves=FIRE_SCHEMES,
)
_aid_form = partial(OfficialForm, by_node=True, serves=(Scheme.AID,))
SUPPORT_REPORT = _aid_form("4", "様式4", ("4号", "支援状況等報告書", "支援状況"), support.accounts)
COUNTS = OfficialForm(
    "2-2",
    "様式2-2",
    ("別記様式2-2", "2の2", "隊数報告", "counts"),
    counts.sheets,
    by_node=True,
    serves=FIRE_SCHEMES,
)
FORMS = (
    COUNTS,
    OfficialForm("assembly", "集結連絡", ("集結",), assembly.sheets),
    DEPARTURE,
    OfficialForm("taskforce", "情報提供", ("情報", "統合", "統合機動部隊", "info"), task_force.sheets),
    DAILY,
    FINAL,
    TOLLS,
    OfficialForm("passage", "通行報告", ("通行",), passage.sheets, by_node=True, restricted=True),
    OfficialForm(
        "summary", "振り返り", ("検証", "review", "after-action"), review.sheets, serves=FIRE_SCHEMES
    ),
    _aid_form("1", "様式1", ("1号", "被害状況等報告書", "被害"), damage.sheets),
    _aid_form("2-1", "様式2-1", ("2号-1", "職員"), partial(requests.sheets, "staff")),
    _aid_form("2-2", "様式2-2", ("2号-2", "物資"), partial(requests.sheets, "goods")),
    _aid_form("2-3", "様式2-3", ("2号-3", "避難"), partial(requests.sheets, "shelter")),
    _aid_form("3", "様式3", ("3号", "報道発表資料", "報道"), support.press_release, by_node=False),
    SUPPORT_REPORT,
)


def forms_of(plan: Plan) -> list[OfficialForm]:
    return [form for form in FORMS if plan.scheme in form.serves]


def form_names(plan: Plan) -> dict[str, OfficialForm]:
    """Return the plan's forms by every name that they have, as `name_key` writes it."""
    names = {name: form for form in forms_of(plan) for name in plan.forms.heading(form.key).names}
    return names | {  # last, so that no plan's own number takes the place of a usual name
        name_key(name): form for form in forms_of(plan) for name in (form.key, form.title, *form.aliases)
    }
