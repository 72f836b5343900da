"""The one gate. Whatever it does not allow is denied."""

from enum import StrEnum

from bot.rules.posts import Posts


class Right(StrEnum):
    ANYONE = "anyone"
    MEMBER = "member"
    SPEAK = "speak"
    """To answer for a node: its own people, its lead, or anyone above."""
    LEAD = "lead"
    HEADQUARTERS = "headquarters"
    REPRESENTATIVE = "representative"
    PREFECTURE = "prefecture"
    ENROL = "enrol"
    BIND = "bind"
    ROOM = "room"
    """To give a group a shared room: its head, or those in charge of the whole."""


def allows(posts: Posts, organisation: str | None, right: Right, subject: str | None = None) -> bool:
    """Without a `subject`, whether the right is held over anything at all."""
    if right is Right.ANYONE:
        return True
    if organisation and organisation == posts.plan.superior:
        return right in (Right.MEMBER, Right.SPEAK, Right.LEAD)
    if organisation is None or not posts.plan.is_organisation(organisation):
        return False
    match right:
        case Right.MEMBER:
            return True
        case Right.SPEAK:
            return subject is None or posts.speaks_for(organisation, subject)
        case Right.LEAD:
            groups = posts.plan.groups if subject is None else [subject]
            return any(posts.speaks_for(organisation, group) for group in groups)
        case Right.HEADQUARTERS:
            return organisation in posts.headquarters
        case Right.REPRESENTATIVE:
            return organisation == posts.representative
        case Right.PREFECTURE:
            return organisation in posts.in_charge
        case Right.ENROL:
            return _manages(posts, organisation, subject or organisation)
        case Right.BIND:
            return subject in (None, organisation) or _manages(posts, organisation, subject or organisation)
        case Right.ROOM:
            in_plan = subject is not None and subject in posts.plan.by_name and subject != posts.prefecture
            return organisation in posts.in_charge or (
                in_plan and posts.speaks_for(organisation, subject or "")
            )


def _manages(posts: Posts, lead: str, organisation: str) -> bool:
    """A lead manages its own group, but nobody in it with a wider post: that would hand the post over."""
    if lead == posts.prefecture:
        return True
    if not posts.plan.is_organisation(organisation):
        return False
    if posts.plan.aid and lead == organisation:
        return True
    if organisation == posts.representative and lead != organisation:
        return False
    if any(
        organisation in p.representatives[:1] and lead not in (organisation, p.name)
        for p in posts.plan.mounted
    ):
        return False
    led = posts.groups_led(lead)
    reach = [organisation, *posts.groups_led(organisation)]
    return all(any(posts.plan.contains(group, name) for group in led) for name in reach)
