"""The commands for free messages: /notice, /ask, /answer, /question and /reply.

The way in is each `Command`, which `registry` lists. They call `bot.operations.notices`.
"""
