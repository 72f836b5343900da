"""Mutual aid between prefectures: who helps whom, what is needed, and what is pledged.

The ways in are `posts.open_aid`, `needs` and `pledges`. The field calls back only through `liaison_routes`.
"""
