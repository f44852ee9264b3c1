"""The trace log: one JSON line for each decision."""
