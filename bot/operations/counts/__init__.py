"""Asking for counts, taking them, totalling them and chasing the silent.

The way in is `reports.report`. `consequences.rippling` then tells everyone whom the change concerns.
"""
