"""Loading and checking rules and catalogs."""
