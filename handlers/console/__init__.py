"""A terminal adapter for drills and scripts."""
