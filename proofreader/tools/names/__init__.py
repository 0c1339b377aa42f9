"""Company and shop names: `spans` finds them in running text, and `segmenter` divides them into parts.

Nothing is imported here, so that finding names does not load the model that divides them.
"""
