"""Who moves for an earthquake, tsunami or eruption, without waiting to be asked."""
