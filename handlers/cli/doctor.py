"""`kinentai doctor`: looks at everything that an order depends on. It sends no message."""

import asyncio
import os
import shutil
from collections.abc import Iterator
from contextlib import AsyncExitStack, closing
from email.utils import parsedate_to_datetime
from pathlib import Path

from aiohttp import ClientError
from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError

from bot.clock import Clock, system_clock
from bot.delivery.reach import Reach
from bot.errors import SetupError
from bot.messages.message import say
from bot.messages.render import for_terminal
from bot.operations.access import mailboxes
from bot.operator_words import speaking
from bot.plan.load import load_plan
from bot.plan.model import Plan
from bot.store import channels, contact, incidents, members
from bot.store.channels import MAIL, WEB, Channel
from bot.store.database import Database, sqlite_file
from bot.store.members import Member
from bot.store.tables import leases
from handlers.cli.adapters import BUILDERS, Adapter
from handlers.cli.logs import redact, start_logging
from handlers.cli.network import network_of, session_for
from handlers.cli.settings import Settings
from handlers.console.terminal import CONSOLE
from handlers.findings import Finding, Level, fail, ok, unreachable, warn
from handlers.jma import checkup
from handlers.jma.feed import Feed

# Past this a tap or an acknowledgement can seem older than what it answers. Date headers give whole seconds.
_CLOCK_WARN_SECONDS, _CLOCK_FAIL_SECONDS = 3, 60
_LEAST_FREE_MB = 200
_PLATFORM_SECONDS = 120

Enrolment = tuple[list[Member], list[Channel]]


def doctor(settings: Settings) -> bool:
    """Prints the findings, and gives whether nothing failed."""
    start_logging("ERROR", settings.secrets)
    with speaking(settings.lang):
        findings = asyncio.run(examine(settings))
    for finding in findings:
        text = for_terminal(finding.message, settings.lang)
        print(f"{finding.level:5}", redact(text, settings.secrets).replace("\n", "\n      "))
    faults, warnings = (sum(f.level is level for f in findings) for level in (Level.FAIL, Level.WARN))
    print(for_terminal(say("doctor.verdict", faults=faults, warnings=warnings), settings.lang))
    return not faults


async def examine(settings: Settings, clock: Clock = system_clock) -> list[Finding]:
    """One thing being wrong keeps no other from being looked at."""
    findings: list[Finding] = []
    plan = _plan(settings, findings)
    enrolment = _database(settings, plan, findings)
    try:
        findings += [warn("network_ignored", name=name) for name in network_of(settings).ignored]
    except SetupError as error:  # nothing outside can be asked until this is mended
        return [*findings, fail("settings", cause=str(error))]
    beside_bot = enrolment is None or _may_be_serving(settings)
    async with AsyncExitStack() as stack:
        adapters, named = [], set()
        for name, build in BUILDERS.items():
            try:
                adapter = build(settings, stack, clock)
            except SetupError as error:
                findings.append(fail("settings", cause=str(error)))
                named.add(name)
                continue
            if adapter:
                adapters.append(adapter)
                named.add(name)
        if not named - {WEB}:
            findings.append((warn if named else fail)("no_platform"))
        if MAIL in named and not settings.public_url:
            findings.append(fail("mail_links_local"))
        if MAIL in named and plan and enrolment and not beside_bot:  # they are added when the bot starts
            known = {channel.address for channel in enrolment[1]}
            enrolment[1].extend(c for c in mailboxes.planned(plan, settings.lang) if c.address not in known)
        for adapter in adapters:
            findings += await _platform(adapter, enrolment[1] if enrolment else [], beside_bot)
        findings.append(await _feed(settings))
        findings.append(await _clock(settings, [adapter.url for adapter in adapters if adapter.url], clock))
    if plan and enrolment:
        findings += _people(plan, *enrolment, named)
    return findings


def _plan(settings: Settings, findings: list[Finding]) -> Plan | None:
    try:
        plan = load_plan(settings.required_plan())
    except SetupError as error:
        findings.append(fail("bad_plan", cause=str(error)))
        return None
    findings.append(ok("plan", name=plan.name, departments=len(plan.departments)))
    if settings.jma_feed and not (plan.criteria.duties or plan.national or plan.aid):
        findings.append(warn("no_duties"))
    return plan


def _database(settings: Settings, plan: Plan | None, findings: list[Finding]) -> Enrolment | None:
    location = settings.db.get_secret_value()
    try:
        file = sqlite_file(location)
        if file and not file.exists():
            can_create = file.parent.is_dir() and os.access(file.parent, os.W_OK)
            findings.append((warn if can_create else fail)("no_database", path=file, can_create=can_create))
            return [], []
        with closing(Database(location)) as database:
            damage = database.damage()
            with database.transaction() as connection:
                owner, scheduled = incidents.plan_name(connection), contact.schedule(connection)
                enrolment = members.everyone(connection), channels.every(connection)
    except (SetupError, SQLAlchemyError) as error:
        findings.append(fail("bad_database", cause=str(getattr(error, "orig", None) or error)))
        return None
    if damage:
        findings.append(fail("damaged_database", cause=damage))
    elif any(member.platform == CONSOLE for member in enrolment[0]):
        findings.append(fail("foreign_database", owner="kinentai console"))
    elif plan and owner not in (None, plan.name):
        findings.append(fail("foreign_database", owner=owner))
    else:
        findings += [
            ok("database"),
            *_disk(file),
            ok("contact_test") if scheduled else warn("no_contact_test"),
        ]
        return enrolment
    return None


def _disk(file: Path | None) -> Iterator[Finding]:
    if file and (free := shutil.disk_usage(file.resolve().parent).free // 2**20) < _LEAST_FREE_MB:
        yield fail("disk_full", free=free)


def _may_be_serving(settings: Settings) -> bool:
    """SQLite's log file and a replica's lease are both removed when the bot stops in good order."""
    location = settings.db.get_secret_value()
    if file := sqlite_file(location):
        return Path(f"{file.resolve()}-wal").exists()
    try:
        with closing(Database(location)) as database, database.transaction() as connection:
            return connection.execute(select(leases)).first() is not None
    except (SetupError, SQLAlchemyError):
        return True


async def _platform(adapter: Adapter, bound: list[Channel], beside_bot: bool) -> list[Finding]:
    name = adapter.sender.name
    ask = (beside_bot and adapter.examine_beside_bot) or adapter.examine
    try:
        own = [channel for channel in bound if channel.address.platform == name]
        return await asyncio.wait_for(ask(own), _PLATFORM_SECONDS)
    except Exception as error:
        return [unreachable(name, adapter.url, error)]


async def _feed(settings: Settings) -> Finding:
    if not settings.jma_feed:
        return warn("feed_off")
    async with session_for(settings, 20) as session:
        return await checkup.examine(Feed(session, settings.jma_feed_url))


async def _clock(settings: Settings, urls: list[str], clock: Clock) -> Finding:
    """Against the Date header of the first platform that gives one."""
    async with session_for(settings, 5) as session:
        for url in urls:
            asked = clock()
            try:
                async with session.head(url, allow_redirects=False) as response:
                    theirs = parsedate_to_datetime(response.headers["Date"])
            except (ClientError, TimeoutError, KeyError, ValueError):
                continue
            ahead = round((min(max(theirs, asked), clock()) - theirs).total_seconds())
            if abs(ahead) <= _CLOCK_WARN_SECONDS:
                return ok("clock")
            return (fail if abs(ahead) > _CLOCK_FAIL_SECONDS else warn)("clock_off", ahead=ahead)
    return warn("clock_unchecked")


def _people(plan: Plan, people: list[Member], bound: list[Channel], platforms: set[str]) -> list[Finding]:
    """Only those on a platform that is set up count."""
    staffed = {member.organisation for member in people if member.platform in platforms}
    working = [channel for channel in bound if channel.address.platform in platforms]
    staffed |= {channel.organisation for channel in working if channel.address.platform == MAIL}
    reach = Reach.among(plan, working, people)
    ways = {name: {c.address.platform for c in reach.channels(name)} for name in plan.organisations}
    reached = {name for name in ways if ways[name]}
    findings = []
    for name, present in (("no_person", staffed), ("no_channel", reached)):
        if missing := [plan.by_name[each].short for each in plan.organisations if each not in present]:
            findings.append(fail(name, names=missing))
    if not findings:
        findings.append(ok("people", count=len(plan.organisations)))
    if unwoken := [plan.by_name[name].short for name in ways if ways[name] == {WEB}]:
        findings.append(warn("page_only", names=unwoken))
    if off := sorted({channel.address.platform for channel in bound} - platforms - {WEB}):
        findings.append(fail("platform_off", names=off))
    if gone := sorted(
        ({each.organisation for each in people} | {each.organisation for each in bound})
        - {
            *plan.organisations,
            *(room.organisation for room in bound if room.shared and room.organisation in plan.by_name),
        }
    ):
        findings.append(warn("not_in_plan", names=gone))
    return findings
