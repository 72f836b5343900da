"""Offers are a new kind of event. No table changes, but an older release must refuse what it cannot read."""

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    pass
