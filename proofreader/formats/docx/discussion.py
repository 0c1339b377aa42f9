"""Writing a review's comments into a draft."""

from proofreader.formats.annotations import JoinedLines
from proofreader.formats.docx.draft import Draft
from proofreader.formats.docx.revisions import signature
from proofreader.formats.review import Review

_LONGEST_QUOTATION = 40


def write_answers(draft: Draft, review: Review) -> None:
    """What concerns the file's own comments. It comes before the text is edited, which may move or copy them."""
    if not review.touches_comments:
        return
    comments = draft.comments
    existing = dict(comments.by_id)
    remarked = {*review.removed, *(new.parent for new in review.comments)}
    for identifier, comment in existing.items():
        for mark in comments.marks_of(comment) if identifier in remarked else ():
            draft.open_for_editing(mark)
        if identifier in review.wordings:
            comments.reword(comment, review.wordings[identifier])
    for new in review.comments:
        if new.parent in existing and not {new.id, new.parent} & review.removed:
            reply = comments.add(review.wordings.get(new.id, new.text), signature(new.author, new.date))
            comments.answer(existing[new.parent], reply)
    for identifier, comment in existing.items():
        if identifier in review.removed:
            comments.remove(comment)
        elif identifier in review.done and identifier in comments.by_id:
            comments.set_done(comment, review.done[identifier])


def write_comments(draft: Draft, review: Review, lines: JoinedLines) -> None:
    """The new threads, once the draft has the current lines."""
    threads = review.threads()
    with draft.carets([thread.range for thread in threads]) as carets:
        for thread, (first, last) in zip(threads, carets, strict=True):
            text = thread.text
            if draft.comments.stand_in(first) is not None:
                start, end = map(lines.offset, thread.range)
                quoted = " ".join(lines.text[start : min(end, start + _LONGEST_QUOTATION)].split())
                text = f"「{quoted}{'…' * (end - start > _LONGEST_QUOTATION)}」 {text}" if quoted else text
            comment = draft.comments.add(text, signature(thread.author, thread.date))
            draft.comment(comment, first, last)
            for reply in thread.replies:
                draft.comments.answer(comment, draft.comments.add(reply.text, signature(reply.author, reply.date)))
            if thread.done:
                draft.comments.set_done(comment, True)
