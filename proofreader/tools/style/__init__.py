"""Proposing house rules: from a publication's back issues, or from one finding. See docs/house-style.md."""
