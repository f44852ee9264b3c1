"""Checks of the knowledge itself: the worked examples of rules, and the sanity of catalogs."""
