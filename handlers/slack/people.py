"""Who sent a payload: the workspace that their account is kept under, and their display name."""

from slack_sdk.errors import SlackApiError
from slack_sdk.web.async_client import AsyncWebClient

from handlers.display_names import NotGranted
from handlers.slack.blocks import Json
from handlers.slack.sender import error_code

NAME_SCOPE = "users:read"


def installing_team(body: Json) -> str:
    """Return the workspace that the app is installed in, which is the first half of every account's id.

    In a Slack Connect channel a submission's `team` is the user's own, and an event's `team_id` may be
    another side's. Only the installing workspace is named in every kind of payload.
    """
    authorization: Json = next(iter(body.get("authorizations") or ()), {})
    return str(
        body.get("view", {}).get("app_installed_team_id")
        or authorization.get("team_id")
        or body.get("team_id")
        or body["team"]["id"]
    )


def name_in(profile: Json | None) -> str:
    """Return the name that Slack itself shows for a profile."""
    return str(profile.get("display_name") or profile.get("real_name") or "") if profile else ""


async def ask_name(client: AsyncWebClient, user: str) -> str:
    try:
        found = (await client.users_info(user=user))["user"]
    except SlackApiError as error:
        if error_code(error) == "missing_scope":
            raise NotGranted(f"the Slack app lacks the scope {NAME_SCOPE}") from None
        raise
    return name_in(found.get("profile")) or str(found.get("name") or "")
