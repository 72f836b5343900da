"""The weather agency's two feeds, and the telegrams that they link to."""

import re
from collections import Counter
from datetime import timedelta

from aiohttp import web

from tests.support.fake_platform import FakePlatform


class FakeJma(FakePlatform):
    def __init__(self, clock):
        super().__init__(clock)
        self.published = []
        """Each telegram with its time and its link."""
        self.downloads = Counter()
        self.long_feed_made = None
        """As the agency makes it only once an hour. None keeps it up to date."""

    def routes(self):
        return [web.get("/feed/{name}", self._feed), web.get("/data/{name}", self._telegram)]

    def settings(self):
        return {"jma_feed": True, "jma_feed_url": f"{self.url}/feed/eqvol.xml"}

    def publish(self, xml, ago=timedelta(), host=None):
        self.published.append((xml, self.clock() - ago, f"{host or self.url}/data/{len(self.published)}"))

    async def _feed(self, request):
        if self.faults[name := request.match_info["name"]]:
            return self.faults[name].popleft()
        long = name == "eqvol_l.xml"
        made = (long and self.long_feed_made) or self.clock()
        since = made - (timedelta(days=7) if long else timedelta(minutes=10))
        entries = "".join(
            f"<entry><title>{re.search('<Title>(.*?)<', xml)[1]}</title><updated>{at.isoformat()}</updated>"
            f'<link type="application/xml" href="{link}"/></entry>'
            for xml, at, link in reversed(self.published)
            if since <= at <= made
        )
        if request.headers.get("If-None-Match") == (tag := f'"{hash((entries, long and made))}"'):
            return web.Response(status=304)
        self.downloads[name] += 1
        feed = (
            f'<feed xmlns="http://www.w3.org/2005/Atom"><updated>{made.isoformat()}</updated>{entries}</feed>'
        )
        return web.Response(text=feed, headers={"ETag": tag})

    async def _telegram(self, request):
        if self.faults[name := request.match_info["name"]]:
            return self.faults[name].popleft()
        self.downloads[name] += 1
        return web.Response(text=self.published[int(name)][0])
