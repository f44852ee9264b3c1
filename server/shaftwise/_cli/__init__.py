"""The command line. Each command is a module with a `run` function, loaded only when it is called."""
