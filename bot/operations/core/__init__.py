"""The transaction that every operation runs in. It knows no feature.

The way in is `desk.Desk.do`, which gives a job a `work.Work` and returns once that is committed.
"""
