"""Typed text becomes one operation."""
