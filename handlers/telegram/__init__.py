"""Telegram: receive, render, send."""
