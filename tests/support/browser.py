"""Headless Chromium, and axe-core's verdict on a page in it."""

import os
import shutil
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import pytest
from axe_playwright_python.async_playwright import Axe
from playwright.async_api import Page, ViewportSize, async_playwright

WALL: ViewportSize = {"width": 1920, "height": 1080}
DESK: ViewportSize = {"width": 1366, "height": 768}
PHONE: ViewportSize = {"width": 360, "height": 740}


@asynccontextmanager
async def open_page(viewport: ViewportSize = WALL) -> AsyncIterator[Page]:
    """A script error or a breach of the content policy fails the test. `page.asked` lists every request."""
    if (chromium := shutil.which("chromium") or shutil.which("chromium-browser")) is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=chromium)
        try:
            page = await browser.new_page(viewport=viewport)
            page.asked, page.errors = [], []
            page.on("request", lambda request: page.asked.append(request.url))
            page.on("console", lambda said: "Content Security" in said.text and page.errors.append(said.text))
            page.on("pageerror", lambda error: page.errors.append(error))
            yield page
        finally:
            await browser.close()
    assert page.errors == []


async def axe_violations(page: Page) -> list[str]:
    """One line for each element that breaks one of axe-core's default rules, best practices included."""
    results = await Axe().run(page)
    return [
        f"{rule['id']}: {rule['help']}: {node['html'][:200]}"
        for rule in results.response["violations"]
        for node in rule["nodes"]
    ]
