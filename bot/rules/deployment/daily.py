"""The figures of a daily report, and their sum for the final report."""

import re
from collections.abc import Iterable

from bot.rules.deployment.record import DailyReported

SEVERITIES = ("dead", "serious", "moderate", "minor", "other")
_NOTHING = re.compile("(?:特に|異[常状])?(?:なし|無し?|ありません|none|no|0[名人件]?)。?", re.IGNORECASE)


def is_nothing(text: str) -> bool:
    """Return whether the text says that there were no injuries or no damage."""
    return _NOTHING.fullmatch(text) is not None


def completed(figures: dict[str, int]) -> dict[str, int]:
    """Return the figures with those that follow from them filled in.

    No call means that nobody was carried, but a figure that is merely unstated stays unknown.
    """
    known = dict(figures)
    if known.get("rescues") == 0:
        known.setdefault("rescued", 0)
    if known.get("calls") == 0:
        known = {"not_carried": 0, "carried": 0} | known
    if graded := [known[severity] for severity in SEVERITIES if severity in known]:
        known.setdefault("carried", sum(graded))
    if "carried" in known:
        # The form's その他 includes those whose condition is not known.
        known["other"] = known.get("other", 0) + known["carried"] - sum(graded)
    return known


def summed(reports: Iterable[DailyReported]) -> dict[str, int]:
    """Add up the figures of the daily reports, leaving out any figure that no report states."""
    total: dict[str, int] = {}
    for report in reports:
        for name, number in completed(report.figures).items():
            total[name] = total.get(name, 0) + number
    return total
