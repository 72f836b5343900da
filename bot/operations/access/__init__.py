"""Who belongs to which organisation, which channels get its messages, and whether it can be reached.

The ways in are `members.join`, `channels.bind` and `contact_test.start`.
"""
