"""New kinds of event, shared rooms, mail and the browser, and the tables that keep a fault in place."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_table(
        "road_tables",
        sa.Column("digest", sa.Text, primary_key=True),
        sa.Column("about", sa.Text, nullable=False),
        sa.Column("points", sa.Text, nullable=False),
    )
    op.add_column("incidents", sa.Column("road_table", sa.Text))
    op.create_index("ix_incidents_closed", "incidents", ["closed_at"])
    op.add_column("buttons", sa.Column("at", sa.DateTime))
    op.execute("UPDATE buttons SET at = (SELECT max(at) FROM audit)")
    for name in ("shared", "always", "trusted"):
        op.add_column("channels", sa.Column(name, sa.Boolean, nullable=False, server_default=sa.false()))
    op.create_index("ix_channels_shared", "channels", ["shared"])
    op.add_column("outbox", sa.Column("readers", sa.JSON))
    op.add_column("members", sa.Column("chat", sa.Text, nullable=False, server_default=""))
    op.add_column("invitations", sa.Column("uses", sa.Integer, nullable=False, server_default="1"))
    op.create_table(
        "faults",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("at", sa.DateTime, nullable=False),
        sa.Column("incident_id", sa.Integer, sa.ForeignKey("incidents.id")),
        sa.Column("what", sa.Text, nullable=False),
        sa.Column("subject", sa.Text, nullable=False),
        sa.Column("names", sa.Text, nullable=False),
        sa.Column("raised", sa.Boolean, nullable=False),
    )
    op.create_table(
        "pulses",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "sessions",
        sa.Column("token_hash", sa.Text, primary_key=True),
        sa.Column("member_id", sa.Integer, sa.ForeignKey("members.id"), nullable=False),
        sa.Column("expires_at", sa.DateTime, nullable=False),
        sa.Column("seen_at", sa.DateTime),
    )
    op.create_table(
        "answer_links",
        sa.Column("token_hash", sa.Text, primary_key=True),
        sa.Column("organisation", sa.Text, nullable=False),
        sa.Column("mailbox", sa.Text, nullable=False),
        sa.Column("letter_id", sa.Integer, nullable=False),
        sa.Column("expires_at", sa.DateTime, nullable=False),
    )
