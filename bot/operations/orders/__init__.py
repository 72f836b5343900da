"""Ordering units out: the preview, the order, assembly, routes and acknowledgements.

The way in is `order_preview.propose`. Once its preview is accepted, `issue.issue` gives the order.
"""
