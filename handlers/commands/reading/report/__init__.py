"""Reads a report however an officer writes it. The way in is `reader.read_report`.

Each step takes one kind of dressing off the words, until what is left fits the grammar of a count.
A step that has to use judgement records a doubt, and a reading with a doubt is offered, never stored.
"""
