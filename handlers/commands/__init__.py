"""Turns typed text or a tap into one operation, with a folder for each feature.

The way in is `pipeline.Pipeline.handle`. The files beside it serve every command, `registry` lists the
commands, and `reading` holds the parsers. No feature's folder imports another's.
"""
