"""Reading what people type and save: encodings, numbers, units, documents and tables."""
