"""Converters from the text of a vendor's catalogue to the tables in catalogs/. They keep each cell as printed."""
