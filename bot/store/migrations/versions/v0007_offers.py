"""Offers, which are a new kind of event, and the tables that keep a fault or an upgrade from spreading."""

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
