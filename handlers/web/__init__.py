"""The pages that take answers: the one behind each mail's link (`answer`), and the browser client (`app`)."""
