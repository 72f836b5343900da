"""The situation board: a read-only page for the command room."""
