"""What a caller may ask: one pydantic model a family, and the validation of a request."""
