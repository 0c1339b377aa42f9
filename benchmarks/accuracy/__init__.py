"""Scores the product against a folder of labelled data; docs/measurements.md describes the files and the measures."""
