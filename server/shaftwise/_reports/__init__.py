"""Answers as people and CAD programs take them: terminal text, sheets, calculation sheets and drawings."""
