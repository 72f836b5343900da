"""The commands about an incident as a whole: /open, /assess, /status, /board, /form, /standdown and /close.

The way in is each `Command`, which `registry` lists. They call `bot.operations.incidents`.
"""
