"""Turns a prefecture's roster, as its officer keeps it, into a plan folder."""
