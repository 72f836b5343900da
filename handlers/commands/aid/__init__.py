"""The commands of mutual aid: /need, /offer, /ship, /received, /split, /liaison, /damage and the like.

The way in is each `Command`, which `registry` lists. They call `bot.operations.aid`.
"""
