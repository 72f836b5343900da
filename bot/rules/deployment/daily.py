"""The figures of a daily report, and their sum for the final report."""

from collections.abc import Iterable

from bot.rules.deployment.record import DailyReported

SEVERITIES = ("dead", "serious", "moderate", "minor", "other")
FIGURES = ("fires", "rescues", "rescued", "calls", "not_carried", "carried", *SEVERITIES)


def completed(figures: dict[str, int]) -> dict[str, int]:
    """With what follows from those stated. No call means nobody carried, but unstated stays unknown."""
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
    """A figure that no report states is left out."""
    total: dict[str, int] = {}
    for report in reports:
        for name, number in completed(report.figures).items():
            total[name] = total.get(name, 0) + number
    return total
