"""Rules as data: their schema, the pattern language and its index."""
