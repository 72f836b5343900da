"""The agency's part: which prefecture sends what to where."""
