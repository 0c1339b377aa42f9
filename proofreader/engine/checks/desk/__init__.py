"""The copy desk's checks that need code. docs/desk-checks.md describes them, and those that are data."""
