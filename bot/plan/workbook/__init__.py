"""A whole plan as one xlsx file."""
