"""The formula language: parse, type-check, compile, and show with numbers. It knows no rule and no catalog."""
