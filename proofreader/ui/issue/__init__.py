"""A folder of articles in one window."""
