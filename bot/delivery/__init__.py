"""Takes messages from the outbox to the platforms, at their pace."""
