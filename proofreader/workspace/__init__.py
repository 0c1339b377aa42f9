"""What the user keeps: the dictionary, ignored findings and house styles."""
