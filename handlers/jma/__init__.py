"""The weather agency (気象庁): its telegrams and its feed."""
