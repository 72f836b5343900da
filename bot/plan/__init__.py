"""A prefecture's plan: its model, loading, checking and name lookup."""
