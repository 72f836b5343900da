"""The commands of the national plan: /pattern, /assign, /need, /hold, /ferry, /base and the like.

The way in is each `Command`, which `registry` lists. They call `bot.operations.national`.
"""
