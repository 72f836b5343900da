"""From the order to the return home."""
