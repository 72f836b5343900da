"""The task force's report (被災地被害状況等の報告), from the notes that were sent with /info."""

from bot.forms import dates
from bot.forms.paper import Row, Sheet, field, line
from bot.forms.subject import Subject
from bot.plan.model import BATTALION

_SECTIONS = {
    "1　進出": {"way": "進出ルート", "road": "道路状況", "fuel": "給油可能施設\n（名称、住所、TEL）"},
    "2　被災状況": {
        "place": "活動場所",
        "situation": "災害の種別・状況",
        "casualties": "人的被害",
        "property": "物的被害",
        "task": "任務",
        "needed": "必要隊",
    },
    "3　被災地消防本部": {
        "local": "本部名",
        "command_post": "指揮本部・連絡先",
        "scene_commander": "現場指揮者・連絡先",
        "communications": "通信手段",
    },
    "4　活動": {"first_work": "初期消火、救助及び\n救急活動", "air_support": "航空消防活動の支援"},
    "5　宿営場所": {"camp": "施設名", "camp_contact": "担当消防本部・\n責任者・連絡先"},
    "6　その他": {"note": "その他"},
}


def sheets(subject: Subject) -> list[Sheet]:
    views = [
        v for v in subject.convoys if (v.convoy.force, v.convoy.relief, v.convoy.apart) == (BATTALION, 1, "")
    ]
    ahead = next((view for view in views if view.convoy.task_force), None)
    stated: dict[str, list[str]] = {}
    way = ahead and (ahead.progress.way if ahead.progress.left else ahead.way)
    if way:
        stated["way"] = [way.text + "【案】" * way.proposed]
    for at, each in subject.incident.deployment.notes:
        # The commander may lead other convoys too, and what they found is wanted all the same.
        if each.convoy in (view.name for view in views):
            source = dates.day_time(at) + f" {each.convoy}" * (not ahead or each.convoy != ahead.name)
            for name, text in each.details.items():
                stated.setdefault(name, []).append(f"{text}（{source}）")
    rows: list[Row] = [
        *subject.heading("taskforce", "被災地被害状況等の報告"),
        line(dates.era_date(subject.now), "right"),
        line(f"{subject.plan.name}大隊　様\n代行消防機関の長　様\n後方支援本部長　様"),
        line("統合機動部隊長" + (f"（{ahead.convoy.leader}）" if ahead else ""), "right").named("発信者"),
        field("災害名", subject.disaster),
    ]
    for section, boxes in _SECTIONS.items():
        rows.append(line(section))
        for name, label in boxes.items():
            first, *later = stated.get(name, [""])
            box = label.replace("\n", "").partition("（")[0]
            rows += [field(label, first, name=box), *(field("　〃", text, name=box) for text in later)]
    return [Sheet("情報提供", tuple(rows))]
