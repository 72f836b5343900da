"""An incident as a whole: its start by hand or by telegram, its status, board and forms, and its end.

The ways in are `start.open_incident`, `telegrams.receive`, `status.status` and `end.propose_stand_down`.
"""
