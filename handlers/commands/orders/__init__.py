"""The commands about orders: /order, /yes, /no, /ack, /assemble and /route.

The way in is each `Command`, which `registry` lists. They call `bot.operations.orders`.
"""
