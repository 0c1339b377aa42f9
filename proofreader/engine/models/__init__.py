"""Statistical knowledge of Japanese: how common a word is, how likely a phrase is, and where a typo may be."""
