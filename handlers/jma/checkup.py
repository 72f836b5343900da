"""What `kinentai doctor` asks of the feed."""

from aiohttp import ClientError, ClientSSLError

from handlers.findings import Finding, fail, ok, unreachable
from handlers.jma.documents import Broken
from handlers.jma.feed import Feed


async def examine(feed: Feed) -> Finding:
    try:
        await feed.listing()
    except ClientSSLError as error:
        return unreachable("JMA", feed.url, error)
    except (Broken, ClientError, OSError) as error:
        return fail("unreachable", platform="JMA", url=feed.url, cause=str(error) or type(error).__name__)
    return ok("feed")
