"""Mutual aid between prefectures: who supports whom, and what is needed and given."""
