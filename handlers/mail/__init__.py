"""E-mail out, by SMTP. Answers come back through the page in `handlers/web/answer.py`."""
