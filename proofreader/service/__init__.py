"""The child process that checks text for the editor."""
