"""Buttons, keypads, messages kept up to date, chased orders and contact tests."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("previews", sa.Column("token", sa.Text(), nullable=False, server_default=""))
    op.add_column("timers", sa.Column("subject", sa.Text(), nullable=False, server_default=""))
    op.add_column("outbox", sa.Column("keyboard", sa.JSON(), nullable=False, server_default="[]"))
    op.add_column("outbox", sa.Column("in_place", sa.Boolean(), nullable=False, server_default=sa.false()))
    op.create_table(
        "buttons",
        sa.Column("token", sa.Text(), primary_key=True),
        sa.Column("incident_id", sa.Integer(), sa.ForeignKey("incidents.id")),
        sa.Column("seen", sa.Integer(), nullable=False),
        sa.Column("commands", sa.JSON(), nullable=False),
    )
    op.create_table(
        "drafts",
        sa.Column("token", sa.Text(), primary_key=True),
        sa.Column("body", sa.Text(), nullable=False),
    )
    op.create_table(
        "slots",
        sa.Column("incident_id", sa.Integer(), sa.ForeignKey("incidents.id"), primary_key=True),
        *(sa.Column(name, sa.Text(), primary_key=True) for name in ("topic", "platform", "chat", "thread")),
        sa.Column("handle", sa.Text(), nullable=False),
    )
    op.create_table(
        "contact_schedule",
        sa.Column("next_at", sa.DateTime(), primary_key=True),
        sa.Column("rule", sa.Text(), nullable=False),
    )
    op.create_table(
        "contact_tests",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("started_at", sa.DateTime(), nullable=False),
        sa.Column("ends_at", sa.DateTime(), nullable=False),
        sa.Column("running", sa.Boolean(), nullable=False),
    )
    op.create_table(
        "contact_answers",
        sa.Column("test_id", sa.Integer(), sa.ForeignKey("contact_tests.id"), primary_key=True),
        sa.Column("organisation", sa.Text(), primary_key=True),
        sa.Column("at", sa.DateTime(), nullable=False),
    )
