"""What a caller may ask: the description of inputs, and the validation of a request against it."""
