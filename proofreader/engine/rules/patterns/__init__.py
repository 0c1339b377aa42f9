"""The pattern language that every kind of rule shares. See docs/writing-rules.md."""
