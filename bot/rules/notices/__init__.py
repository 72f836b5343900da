"""Notices (連絡), questions with totals (照会) and queries from below (質問)."""
