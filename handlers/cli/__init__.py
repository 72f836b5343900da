"""The kinentai command, and the only place where parts are wired together."""
