"""The commands that give or confirm a count: /report, /dispatched, /struck and /confirm.

The way in is each `Command`, which `registry` lists. They call `bot.operations.counts`.
"""
