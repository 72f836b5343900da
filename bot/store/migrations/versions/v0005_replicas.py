"""What replicas share, and indexes for a long line."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_table(
        "leases",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("holder", sa.Text, nullable=False),
        sa.Column("until", sa.DateTime, nullable=False),
    )
    op.create_table(
        "paces",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("at", sa.DateTime, nullable=False),
        sa.Column("uses", sa.JSON, nullable=False),
    )
    op.drop_index("ix_outbox_waiting", "outbox")
    op.create_index("ix_outbox_state", "outbox", ["state", "organisation", "topic"])
    op.create_index("ix_timers_due", "timers", ["due_at"])
