"""Runs the checks over a document, and settles what they find."""
