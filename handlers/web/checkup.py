"""The doctor's look at the address of the browser client."""

from bot.store.channels import Channel
from handlers.findings import Finding, ok, warn


async def examine(public_url: str | None, _pages: list[Channel]) -> list[Finding]:
    if public_url is None:
        return [ok("app_local")]
    return [
        (ok if (safe := public_url.startswith("https:")) else warn)(
            "app", url=public_url.rstrip("/"), safe=safe
        )
    ]
