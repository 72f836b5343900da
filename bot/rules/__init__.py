"""Pure functions and the values they work on. No I/O."""
