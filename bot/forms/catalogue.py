"""Every form, by the names that people call it."""

from collections.abc import Callable
from dataclasses import dataclass

from bot.clock import JAPAN
from bot.forms import assembly, counts, daily, dates, departure, final, review, tolls
from bot.forms.paper import Paper, Sheet
from bot.forms.subject import Subject
from bot.plan.model import Plan, Scheme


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


_FIRE = (Scheme.PREFECTURE, Scheme.NATIONAL)
TOLLS = OfficialForm("toll", "公務従事車両証明書", ("証明書", "通行証", "tolls"), tolls.sheets, True, True)
DAILY = OfficialForm("daily", "日報", ("活動日報",), daily.sheets, serves=_FIRE)
FORMS = (
    OfficialForm(
        "2-2",
        "様式2-2",
        ("別記様式2-2", "2の2", "隊数報告", "counts"),
        counts.sheets,
        by_node=True,
        serves=_FIRE,
    ),
    OfficialForm("assembly", "集結連絡", ("集結",), assembly.sheets),
    OfficialForm("departure", "出動報告", ("出動",), departure.sheets, by_node=True, restricted=True),
    DAILY,
    OfficialForm("5", "様式5", ("別記様式5", "活動報告書", "活動報告", "final"), final.sheets, serves=_FIRE),
    TOLLS,
    OfficialForm("summary", "振り返り", ("検証", "review", "after-action"), review.sheets, serves=_FIRE),
)


def forms_of(plan: Plan) -> list[OfficialForm]:
    return [form for form in FORMS if plan.scheme in form.serves]
