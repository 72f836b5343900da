"""Platform-neutral messages and their wording."""
