"""Comments, tracked changes and ruby in the window, and the report that goes back to the author."""
