"""Following the units from their assembly until they are home: convoys, crews and closed roads.

The ways in are `milestones.reach`, `returns.come_home` and `closures.close`.
"""
