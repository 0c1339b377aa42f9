"""What is done with a text besides checking it."""
