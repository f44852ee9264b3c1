"""Chaining, screening, ranking and explaining. It knows no vendor and no family."""
