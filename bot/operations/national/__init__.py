"""The agency's tier: assigning prefectures to destinations, and what an action plan adds.

The way in is `assignments.propose`. Orders and the field call back only through `upward` and
`mounted_orders`, which do nothing under any other plan.
"""
