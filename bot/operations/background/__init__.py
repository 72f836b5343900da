"""The work that nobody asks for: firing timers, and handing messages to the platforms.

The ways in are `tick.tick`, which the scheduler calls, and `outbox.courier_for`.
"""
