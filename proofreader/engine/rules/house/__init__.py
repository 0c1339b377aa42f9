"""Matching the rules of a house style."""
