"""Derives the tables of resources/desk from dictionaries and the corpus."""
