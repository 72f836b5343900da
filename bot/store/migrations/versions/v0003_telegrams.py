"""The weather agency's bulletins and feed, and previews that the bot drafts."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.drop_table("previews")  # each lives ten minutes, and nothing has been done on it
    op.create_table(
        "previews",
        sa.Column("token", sa.Text(), primary_key=True),
        sa.Column("member_id", sa.Integer(), sa.ForeignKey("members.id")),
        sa.Column("incident_id", sa.Integer(), sa.ForeignKey("incidents.id"), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("terms", sa.Text()),
        sa.Column("fingerprint", sa.Text(), nullable=False),
    )
    op.create_table(
        "bulletins",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("body", sa.Text(), nullable=False),
    )
    op.create_index("ix_bulletins_source", "bulletins", ["source"])
    op.create_table(
        "watches",
        sa.Column("source", sa.Text(), primary_key=True),
        sa.Column("incident_id", sa.Integer(), sa.ForeignKey("incidents.id")),
        sa.Column("decision", sa.Text(), nullable=False),
    )
    op.create_table(
        "feed_links",
        sa.Column("url", sa.Text(), primary_key=True),
        sa.Column("at", sa.DateTime(), nullable=False),
    )
    op.create_table(
        "feed_state",
        sa.Column("since", sa.DateTime(), primary_key=True),
        sa.Column("complete_until", sa.DateTime(), nullable=False),
    )
