"""The deep check's pretrained masked language model: getting it, converting it, and scoring edits with it."""
