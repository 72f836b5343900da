"""LINE WORKS (Bot API 2.0): receive, render, send."""
