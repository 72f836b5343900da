"""Closed roads, and messages that carry a file."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("outbox", sa.Column("attachment", sa.JSON()))
    op.create_table(
        "closures",
        sa.Column("id", sa.Integer(), primary_key=True),
        sa.Column("road", sa.Text(), nullable=False),
        sa.Column("points", sa.JSON(), nullable=False),
    )
