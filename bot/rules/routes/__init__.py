"""Ways along the road network."""
