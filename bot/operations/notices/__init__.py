"""Free messages along the line: notices (連絡) and questions (照会) go down it, and queries (質問) go up.

The ways in are `notices.send`, `questions.ask` and `queries.put`. A message that goes to many has the same
words for all, and only the commands behind its buttons name the recipient.
"""
