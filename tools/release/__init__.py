"""What a release promises, found through its public interfaces alone. docs/releases.md says how it is used."""
