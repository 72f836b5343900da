"""The contact test (疎通確認): finds in peacetime who would not get the call."""

from dataclasses import dataclass
from datetime import timedelta

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.message import Button, Message, say
from bot.operations.core.alerts import phone_book
from bot.operations.core.new_incident import end_contact_test
from bot.operations.core.work import Work
from bot.rules.contact import Schedule
from bot.rules.incident import Incident, Phase
from bot.rules.posts import Posts
from bot.store import audit, contact, members, outbox
from bot.store.contact import ContactTest
from bot.store.outbox import Letter, State

# One that is missed while the bot is down must not wake everyone whenever it comes back.
_LATEST_START = timedelta(hours=1)


@dataclass(frozen=True)
class Result:
    answered: list[str]
    unreached: dict[str, str]
    """The reason why each organisation was not reached: no_channel, undelivered, no_person or silent."""
    broken: list[tuple[str, str]]
    """The organisation and platform of each channel that failed although an answer came."""


def tick(work: Work) -> None:
    """Conclude a test whose time is up, and start or skip a scheduled one that is due."""
    if (test := in_progress(work)) and test.ends_at <= work.now:
        _conclude(work, test)
    if (planned := contact.schedule(work.connection)) is None:
        return
    if planned[1] > planned[0].next_after(work.now + timedelta(days=1)):  # set by a clock that was far ahead
        contact.set_schedule(work.connection, planned[0], work.now)
    elif planned[1] <= work.now:
        contact.set_schedule(work.connection, planned[0], work.now)
        possible = work.now - planned[1] <= _LATEST_START and not _emergencies(work) and not in_progress(work)
        if possible:
            _begin(work)
        line = audit.Line("contact_test", ok=possible, detail="started" if possible else "skipped")
        audit.write(work.connection, line, work.now)


def in_progress(work: Work) -> ContactTest | None:
    test = contact.latest(work.connection)
    return test if test and test.running else None


def awaits(work: Work, organisation: str) -> bool:
    """Return whether a test still awaits the organisation's answer. In peacetime a late answer counts."""
    test = in_progress(work) or (None if work.open_incidents() else contact.latest(work.connection))
    return test is not None and organisation not in contact.answers(work.connection, test)


def start(work: Work) -> Message:
    if emergencies := _emergencies(work):
        raise Refusal("no_contact_test_now", incidents=emergencies)
    if test := in_progress(work):
        raise Refusal("contact_test_running", test=test)
    return say("reply.contact_started", test=_begin(work), planned=contact.schedule(work.connection))


def set_schedule(work: Work, rule: Schedule | None) -> Message:
    contact.set_schedule(work.connection, rule, work.now)
    planned = contact.schedule(work.connection)
    return say("reply.contact_scheduled", planned=planned).with_data(
        next=iso(planned[1]) if planned else None
    )


def answer(work: Work, number: int | None, organisation: str) -> Message:
    """Record an organisation's answer to the test, even a late one.

    Only the organisation's own people can show that it is reached.
    """
    test = contact.latest(work.connection)
    if test is None or number not in (None, test.id):
        raise Refusal("no_contact_test")
    if organisation != work.actor.organisation:
        raise Refusal("not_your_contact_test", name=organisation)
    answered = contact.answers(work.connection, test)
    if organisation in answered:
        raise Refusal("contact_answered", name=organisation)
    contact.answer(work.connection, test, organisation, work.now)
    if test.running and {*answered, organisation} >= set(_tested(work)):
        _conclude(work, test)
    return say("reply.contact_answered", name=organisation, late=not test.running).with_data(
        name=organisation
    )


def show(work: Work) -> Message:
    planned = contact.schedule(work.connection)
    if (test := contact.latest(work.connection)) is None:
        return say("reply.contact_scheduled", planned=planned)
    result = _result(work, test, _tested(work))
    reply = say("reply.contact_result", test=test, result=result, planned=planned, book=phone_book(work))
    return reply.with_data(**_data(result))


def _tested(work: Work) -> list[str]:
    return [name for name in work.plan.organisations if name != work.plan.name]


def _emergencies(work: Work) -> list[Incident]:
    return [incident for incident in work.open_incidents() if incident.phase is Phase.ACTIVE]


def _begin(work: Work) -> ContactTest:
    """Start a test and send it to every department, with as long to answer as for a real call."""
    test = contact.start(work.connection, work.now, work.now + timedelta(minutes=work.plan.limits.deadline))
    for name in _tested(work):
        work.post().tell([name], _request(test, name), test.topic)
    return test


def ask_again(work: Work, test: ContactTest, platform: str) -> None:
    """Repeat the test on one platform, wherever it arrived and has not been answered."""
    answered = contact.answers(work.connection, test)
    arrived = {x.channel: None for x in _letters(work, test) if x.state == State.SENT}
    for channel in arrived:
        if channel.address.platform == platform and channel.organisation not in answered:
            work.post().tell([channel], _request(test, channel.organisation), test.topic)


def _letters(work: Work, test: ContactTest) -> list[Letter]:
    """Return the test's letters. One to a room stands for a letter to each of its readers."""
    return [own for letter in outbox.on_topic(work.connection, test.topic) for own in letter.for_each_reader]


def _request(test: ContactTest, name: str) -> Message:
    received = Button("received", f"contact ok {test.id} {name}")
    return say("request.contact", name=name, test=test).with_buttons([received])


def _conclude(work: Work, test: ContactTest) -> None:
    end_contact_test(work)
    plan, posts = work.plan, Posts(work.plan)
    for reader in plan.organisations:
        at_the_top = reader in posts.headquarters
        led = [plan.name] if at_the_top else posts.compiled_by(reader)
        result = _result(work, test, [n for n in _tested(work) if any(plan.contains(g, n) for g in led)])
        if result.unreached or result.broken:
            message = say("escalation.contact", test=test, result=result, book=phone_book(work))
            work.post().tell([reader], message.with_data(**_data(result)))
        elif at_the_top:
            work.post().tell(
                [reader], say("notice.contact", test=test, result=result).with_data(**_data(result))
            )
    unreached = _result(work, test, _tested(work)).unreached
    audit.write(
        work.connection, audit.Line("contact_result", subject=" ".join(unreached), ok=not unreached), work.now
    )


def _result(work: Work, test: ContactTest, names: list[str]) -> Result:
    if not names:
        return Result([], {}, [])
    answered = contact.answers(work.connection, test)
    letters = [x for x in _letters(work, test) if x.channel.organisation in names]
    failed = [x.channel for x in letters if x.state != State.SENT and x.error]
    sent = {x.channel.organisation for x in letters if x.state == State.SENT}
    unbound = set(work.post().unreachable(names))
    staffed = {member.organisation for member in members.everyone(work.connection)}

    def why(name: str) -> str:
        if name in unbound:
            return "no_channel"
        if name not in sent and any(channel.organisation == name for channel in failed):
            return "undelivered"
        return "silent" if name in staffed else "no_person"

    return Result(
        answered=[name for name in names if name in answered],
        unreached={name: why(name) for name in names if name not in answered},
        broken=[(c.organisation, c.address.platform) for c in failed if c.organisation in answered],
    )


def _data(result: Result) -> dict[str, object]:
    return {"answered": result.answered, "missing": list(result.unreached), "causes": result.unreached}
