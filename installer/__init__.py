"""Builds the Windows package. docs/installing.md says what it needs."""
