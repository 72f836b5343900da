"""The schema. Change it together with a migration; a test holds the two equal."""

from typing import Any

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
    false,
)

from bot.store.times import UtcTime

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
    }
)


def _id() -> Column[int]:
    return Column("id", Integer, primary_key=True)


def _required(name: str, kind: Any = Text) -> Column[Any]:
    return Column(name, kind, nullable=False)


plans = Table(
    "plans",
    metadata,
    Column("digest", Text, primary_key=True),
    _required("name"),
    _required("body"),
)

road_tables = Table(
    "road_tables",
    metadata,
    Column("digest", Text, primary_key=True),
    _required("about"),
    _required("points"),
)

incidents = Table(
    "incidents",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    _required("plan_digest", ForeignKey("plans.digest")),
    _required("kind"),
    _required("area"),
    _required("prefecture"),
    _required("drill", Boolean),
    _required("opened_at", UtcTime),
    Column("closed_at", UtcTime),
    Column("road_table", Text),
    Index("ix_incidents_closed", "closed_at"),
)

events = Table(
    "events",
    metadata,
    _id(),
    _required("incident_id", ForeignKey("incidents.id")),
    _required("at", UtcTime),
    _required("typed_at", UtcTime),
    _required("organisation"),
    _required("type"),
    _required("body"),
    Index("ix_events_incident", "incident_id", "id"),
)

receipts = Table(
    "receipts",
    metadata,
    Column("key", Text, primary_key=True),
    _required("at", UtcTime),
    _required("reply", JSON),
)

audit = Table(
    "audit",
    metadata,
    _id(),
    _required("at", UtcTime),
    Column("incident_id", ForeignKey("incidents.id")),
    _required("organisation"),
    _required("person"),
    _required("account"),
    _required("action"),
    _required("subject"),
    _required("ok", Boolean),
    _required("typed"),
    _required("detail"),
)

members = Table(
    "members",
    metadata,
    _id(),
    _required("platform"),
    _required("account"),
    _required("name"),
    _required("organisation"),
    _required("joined_at", UtcTime),
    Column("revoked_at", UtcTime),
    Column("chat", Text, nullable=False, server_default=""),
    UniqueConstraint("platform", "account"),
)

invitations = Table(
    "invitations",
    metadata,
    Column("code_hash", Text, primary_key=True),
    _required("organisation"),
    Column("invited_by", ForeignKey("members.id")),
    _required("expires_at", UtcTime),
    Column("uses", Integer, nullable=False, server_default="1"),
)

channels = Table(
    "channels",
    metadata,
    _id(),
    _required("platform"),
    _required("chat"),
    _required("thread"),
    _required("organisation"),
    _required("language"),
    Column("bound_by", ForeignKey("members.id")),
    _required("private", Boolean),
    *(
        Column(name, Boolean, nullable=False, server_default=false())
        for name in ("shared", "always", "trusted")
    ),
    UniqueConstraint("platform", "chat", "thread"),
    Index("ix_channels_organisation", "organisation"),
    Index("ix_channels_shared", "shared"),  # each report looks for rooms, and must not read every channel
)

previews = Table(
    "previews",
    metadata,
    Column("token", Text, primary_key=True),
    Column("member_id", ForeignKey("members.id")),
    _required("incident_id", ForeignKey("incidents.id")),
    _required("at", UtcTime),
    _required("action"),
    Column("terms", Text),
    _required("fingerprint"),
)

timers = Table(
    "timers",
    metadata,
    _id(),
    _required("incident_id", ForeignKey("incidents.id")),
    _required("due_at", UtcTime),
    _required("step"),
    Column("subject", Text, nullable=False, server_default=""),
    Index("ix_timers_due", "due_at"),
)

outbox = Table(
    "outbox",
    metadata,
    _id(),
    _required("platform"),
    _required("chat"),
    _required("thread"),
    _required("organisation"),
    _required("language"),
    Column("incident_id", ForeignKey("incidents.id")),
    _required("kind"),
    _required("priority", Integer),
    _required("topic"),
    _required("live", Boolean),
    _required("text"),
    _required("data", JSON),
    Column("sender", JSON(none_as_null=True)),
    _required("state"),
    _required("created_at", UtcTime),
    _required("due_at", UtcTime),
    Column("claimed_until", UtcTime),
    _required("attempts", Integer),
    _required("revision", Integer),
    _required("parts_sent", Integer),
    _required("raised", Boolean),
    _required("error"),
    Column("settled_at", UtcTime),
    Column("keyboard", JSON, nullable=False, server_default="[]"),
    Column("in_place", Boolean, nullable=False, server_default=false()),
    Column("attachment", JSON(none_as_null=True)),
    Column("readers", JSON(none_as_null=True)),
    Index("ix_outbox_state", "state", "organisation", "topic"),
)

buttons = Table(
    "buttons",
    metadata,
    Column("token", Text, primary_key=True),
    Column("incident_id", ForeignKey("incidents.id")),
    _required("seen", Integer),
    _required("commands", JSON),
    Column("at", UtcTime),
)

drafts = Table(
    "drafts",
    metadata,
    Column("token", Text, primary_key=True),
    _required("body"),
)

slots = Table(
    "slots",
    metadata,
    Column("incident_id", ForeignKey("incidents.id"), primary_key=True),
    *(Column(name, Text, primary_key=True) for name in ("topic", "platform", "chat", "thread")),
    _required("handle"),
)

contact_schedule = Table(
    "contact_schedule",
    metadata,
    Column("next_at", UtcTime, primary_key=True),
    _required("rule"),
)

contact_tests = Table(
    "contact_tests",
    metadata,
    _id(),
    _required("started_at", UtcTime),
    _required("ends_at", UtcTime),
    _required("running", Boolean),
)

contact_answers = Table(
    "contact_answers",
    metadata,
    Column("test_id", ForeignKey("contact_tests.id"), primary_key=True),
    Column("organisation", Text, primary_key=True),
    _required("at", UtcTime),
)

bulletins = Table(
    "bulletins",
    metadata,
    _id(),
    _required("source"),
    _required("body"),
    Index("ix_bulletins_source", "source"),
)

watches = Table(
    "watches",
    metadata,
    Column("source", Text, primary_key=True),
    Column("incident_id", ForeignKey("incidents.id")),
    _required("decision"),
)

feed_links = Table(
    "feed_links",
    metadata,
    Column("url", Text, primary_key=True),
    _required("at", UtcTime),
)

feed_state = Table(
    "feed_state",
    metadata,
    Column("since", UtcTime, primary_key=True),
    _required("complete_until", UtcTime),
)

closures = Table(
    "closures",
    metadata,
    _id(),
    _required("road"),
    _required("points", JSON),
)

leases = Table(
    "leases",
    metadata,
    Column("name", Text, primary_key=True),
    _required("holder"),
    _required("until", UtcTime),
)

paces = Table(
    "paces",
    metadata,
    _id(),
    _required("at", UtcTime),
    _required("uses", JSON),
)

board_links = Table(
    "board_links",
    metadata,
    Column("token_hash", Text, primary_key=True),
    _required("member_id", ForeignKey("members.id")),
    _required("expires_at", UtcTime),
)

sessions = Table(
    "sessions",
    metadata,
    Column("token_hash", Text, primary_key=True),
    _required("member_id", ForeignKey("members.id")),
    _required("expires_at", UtcTime),
    Column("seen_at", UtcTime),  # empty while the token is only a link to sign in with
)

answer_links = Table(
    "answer_links",
    metadata,
    Column("token_hash", Text, primary_key=True),
    _required("organisation"),
    _required("mailbox"),
    _required("letter_id", Integer),
    _required("expires_at", UtcTime),
)

faults = Table(
    "faults",
    metadata,
    _id(),
    _required("at", UtcTime),
    Column("incident_id", ForeignKey("incidents.id")),
    _required("what"),
    _required("subject"),
    _required("names"),
    _required("raised", Boolean),
)

pulses = Table(
    "pulses",
    metadata,
    Column("name", Text, primary_key=True),
    _required("at", UtcTime),
)
