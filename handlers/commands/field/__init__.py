"""The commands from the field: each milestone, /passed, /late, /closure, /daily, /home and the like.

The way in is each `Command`, which `registry` lists. They call `bot.operations.field`.
"""
