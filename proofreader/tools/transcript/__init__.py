"""From a recogniser's transcript to copy. docs/transcripts.md describes the steps.

draft = propose(document.passages(lines), checker)    # in `proposing`, which loads the engine
cleaned = draft.lines([change for change in draft.changes if change.sure])
"""
