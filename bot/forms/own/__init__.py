"""Fills in a plan's own workbook in place of a built-in form."""
