"""The copy desk's checks that need code. docs/checks.md describes them, and those that are data."""
