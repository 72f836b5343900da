"""Fetches the agency's Atom feeds, and the telegrams that they link to."""

import logging
from dataclasses import dataclass
from datetime import datetime
from urllib.parse import urljoin, urlsplit

from aiohttp import ClientResponse, ClientSession

from handlers.jma.documents import MAX_BYTES, Broken, parse, text, time
from handlers.jma.telegram import product_of

log = logging.getLogger(__name__)

_VALIDATORS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}


@dataclass(frozen=True)
class Listing:
    updated: datetime
    links: dict[str, datetime]
    """Only to the kinds of telegram that the rules use, with when each was issued."""


class Feed:
    def __init__(self, session: ClientSession, url: str) -> None:
        self._session, self.url = session, url
        self._conditions: dict[str, str] = {}
        self._listing: Listing | None = None

    async def listing(self) -> Listing:
        """It is downloaded only if it has changed."""
        async with self._session.get(self.url, headers=self._conditions, allow_redirects=False) as response:
            if response.status != 304 or self._listing is None:
                self._listing = self._read(await _body(response))
                given = response.headers
                self._conditions = {
                    ours: given[theirs] for theirs, ours in _VALIDATORS.items() if theirs in given
                }
        return self._listing

    async def telegram(self, url: str) -> bytes:
        """Raises Broken for a link that leaves the feed's own host."""
        own, link = urlsplit(self.url), urlsplit(url)
        if link.netloc.lower() != own.netloc.lower() or link.scheme not in ("http", "https"):
            raise Broken("it is not on the feed's own host")
        async with self._session.get(
            link._replace(scheme=own.scheme).geturl(), allow_redirects=False
        ) as response:
            return await _body(response)

    def _read(self, raw: bytes) -> Listing:
        feed, links = parse(raw, "feed"), {}
        for entry in feed.iterfind("entry"):
            if product_of(text(entry, "title")) and (link := entry.find("link[@href]")) is not None:
                try:
                    links[urljoin(self.url, link.attrib["href"].strip())] = time(entry, "updated")
                except (Broken, ValueError) as error:
                    log.warning("an entry of the feed is passed over: %s", error)
        return Listing(time(feed, "updated"), links)


class Refused(ConnectionError):
    def __init__(self, status: int) -> None:
        super().__init__(f"HTTP {status}")
        self.status = status


async def _body(response: ClientResponse) -> bytes:
    """Reading stops a little past the limit, for `parse` to refuse."""
    if response.status != 200:
        raise Refused(response.status)
    body = bytearray()
    async for chunk in response.content.iter_chunked(65_536):
        body += chunk
        if len(body) > MAX_BYTES:
            break
    return bytes(body)
