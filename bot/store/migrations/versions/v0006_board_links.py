"""Links to the situation board."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.create_table(
        "board_links",
        sa.Column("token_hash", sa.Text, primary_key=True),
        sa.Column("member_id", sa.Integer, sa.ForeignKey("members.id"), nullable=False),
        sa.Column("expires_at", sa.DateTime, nullable=False),
    )
