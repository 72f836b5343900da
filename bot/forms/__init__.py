"""The official forms, which are in Japanese whatever the channel's language."""
