"""What can happen, with a folder for each feature.

An operation takes a `Work`, checks what it must, records events, posts messages and returns the reply.
A feature may call only those below it, and import-linter holds that:

    background > incidents, access > counts > national, aid > orders > field > core
"""
