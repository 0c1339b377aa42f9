"""Generators of the rule reference, the translations and the pictures. Run each as `python -m scripts.NAME`."""
