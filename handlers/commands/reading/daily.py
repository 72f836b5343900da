"""Reads a daily report as a commander types it."""

import re
from dataclasses import dataclass
from datetime import date, timedelta

from bot.errors import Refusal
from bot.rules.deployment.daily import SEVERITIES
from handlers.commands.reading.fields import read_fields

_DETAILS = {
    "place": "(?:活動)?場所|place",
    "hours": "(?:活動)?時間|hours",
    "work": "(?:活動)?内容|work",
    "injuries": "負傷者?|injuries",
    "damage": "損傷|damage",
    "camp": "宿営(?:場所|地)?|camp",
    "plan": "(?:翌日の?)?予定|翌日|tomorrow",
    "activity": "活動種別|activity_type",
    "address": "(?:宿営)?所在地|camp_address",
    "next_hours": "翌日の?(?:活動)?時間|tomorrow_hours",
    "next_place": "翌日の?(?:活動)?場所|tomorrow_place",
    "next_units": "翌日の?隊数|tomorrow_units",
    "next_people": "翌日の?(?:隊員数|人数)|tomorrow_people",
    "reporter": "報告者|reporter",
    "phone": "連絡先|reporter_phone",
}
_SCALE = {"next_units": "隊?", "next_people": "[名人]?"}
_CASES = {"火災": "fires", "救助": "rescues", "救急": "calls", "不搬送": "not_carried"}
_PEOPLE = {"救助": "rescued", "救急": "carried", "搬送": "carried", "救出": "rescued"}
_PEOPLE |= dict(zip(("死亡", "重[傷症]", "中等[症傷]", "軽[傷症]", "その他|不明"), SEVERITIES, strict=True))
_ENGLISH = {name: name for name in (*_CASES.values(), *_PEOPLE.values())}
_WORDS = "|".join([*_CASES, *_PEOPLE, *_ENGLISH])
_FIGURE = re.compile(
    rf"(?<![^ 、,(])(?P<word>{_WORDS}) ?:? ?(?:(?P<none>なし)|(?P<first>\d{{1,5}})(?P<counter>件|[名人])?"
    r"(?:(?<=件) ?[(/]?(?P<people>\d{1,5})[名人]\)?)?)(?![^ 、,)。])"
)
_DAY = re.compile(r"(?<![^ ])(?:(\d{1,2})[/月](\d{1,2})日?|(昨日|yesterday)|本日|今日|today)分?(?![^ ])")
_NOTHING = re.compile("(?:なし|無し|none)(?![^ ])")
_NO_WORK = re.compile(
    r"^(?:本日|今日)?(?:は ?)?(?P<why>\D*?(?:のため|により))?、? ?"
    r"(?:活動は? ?(?:なし|無し|中止|休止)|終日待機|no (?:work|activity))(?:です)?(?!.*\d[件人名])"
)


@dataclass(frozen=True)
class Daily:
    head: str
    """The text before the first label that was not read as a day or a figure."""
    day: date | None
    figures: dict[str, int]
    details: dict[str, str]


def read_daily(text: str, today: date) -> Daily:
    head, details = read_fields(text, _DETAILS)
    figures: dict[str, int] = {}
    day, head = take_day(head, today)
    if idle := _NO_WORK.match(head):
        reason = ((idle["why"] or "") + head[idle.end() :]).strip(" 、,。()")
        details.setdefault("work", f"活動なし({reason})" if reason else "活動なし")
        head = "なし"
    head = _take_figures(
        "火災0件 救助0件 救急0件" if _NOTHING.fullmatch(head) else head, figures, patients=True
    )
    for name, counter in _SCALE.items():
        if name in details:
            first, _, rest = details[name].partition(" ")
            number = re.fullmatch(rf"(\d{{1,4}}){counter}", first)
            if number is None or _take_figures(rest, figures, patients=True):
                raise Refusal("daily_usage", word=details[name][:30])
            details[name] = number[1]
    # 負傷 軽傷1名 is about the crews, and is no patient.
    details = {
        name: _take_figures(value, figures, patients=name != "injuries") for name, value in details.items()
    }
    for name in ("injuries", "damage"):
        if (nothing := _NOTHING.match(details.get(name, ""))) and nothing.end() < len(details[name]):
            raise Refusal("daily_usage", word=details[name][:30])
    _check(figures)
    return Daily(head, day, figures, {name: value for name, value in details.items() if value})


def take_day(text: str, today: date) -> tuple[date | None, str]:
    """Take a day out of the text, and return it with the rest. A date is the latest one not in the future."""
    if (written := _DAY.search(text)) is None:
        return None, text
    rest = _DAY.sub("", text, count=1).strip()
    if not written[1]:
        return today - timedelta(days=bool(written[3])), rest
    for day in (today - timedelta(days=back) for back in range(180)):
        if (day.month, day.day) == (int(written[1]), int(written[2])):
            return day, rest
    raise Refusal("bad_day", word=written[0])


def _take_figures(text: str, figures: dict[str, int], patients: bool) -> str:
    def take(found: re.Match[str]) -> str:
        word = found["word"]
        cases = _CASES.get(word) or _ENGLISH.get(word)
        people = next((name for pattern, name in _PEOPLE.items() if re.fullmatch(pattern, word)), None)
        if not (patients or word in _CASES or word in _ENGLISH):
            return found[0]
        if found["none"] or found["counter"] == "件" or not people:
            names = [cases or (people if found["none"] else None), people if found["people"] else None]
        else:
            names = [people if found["counter"] or not cases else None, None]  # 救助2 may be cases or people
        if names[0] is None or (found["people"] and names[1] is None):
            raise Refusal("daily_usage", word=found[0])
        for name, number in zip(names, (found["first"], found["people"]), strict=True):
            if name in figures:
                raise Refusal("figure_twice", word=word)
            if name:
                figures[name] = int(number or 0)
        return ""

    rest = " ".join(_FIGURE.sub(take, text).split())
    # Brackets are dropped only as what a figure leaves behind.
    return rest.strip(" 、,。()" if rest != text else " 、,。")


def _check(figures: dict[str, int]) -> None:
    graded = sum(figures.get(severity, 0) for severity in SEVERITIES)
    if graded > figures.get("carried", graded):
        raise Refusal("more_than_carried", carried=figures["carried"], graded=graded)
    if figures.get("not_carried", 0) > figures.get("calls", 0):
        raise Refusal("more_than_calls")
