"""The commands about people and channels: /join, /invite, /revoke, /bind, /contact and /help.

The way in is each `Command`, which `registry` lists. They call `bot.operations.access`.
"""
