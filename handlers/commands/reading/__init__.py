"""Readers for what people type: generous about form, never guessing a number."""
