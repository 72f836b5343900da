"""The steps of chasing. Timers store them by name, so rename none."""

from enum import StrEnum


class Step(StrEnum):
    REMIND = "remind"
    TELL_LEAD = "tell_lead"
    DEADLINE = "deadline"
    REPEAT_ORDER = "repeat_order"
    RAISE_ORDER = "raise_order"
    CONVOY_OVERDUE = "convoy_overdue"
    RAISE_CONVOY = "raise_convoy"
    DAILY_OWED = "daily_owed"
    RAISE_DAILY = "raise_daily"
    ROTATION = "rotation"
    HOLD_ENDS = "hold_ends"
    PASS_DOWN = "pass_down"
    RAISE_PASS_DOWN = "raise_pass_down"
    SHORTFALL = "shortfall"
    REFER = "refer"
    REMIND_OFFER = "remind_offer"
    RAISE_OFFER = "raise_offer"
