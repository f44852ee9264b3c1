"""Checks of the knowledge itself: worked examples, the sanity of catalogs, and logged decisions."""
