"""The forms of the Chugoku–Shikoku manual."""
