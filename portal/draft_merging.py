"""Joins two people's versions of one draft reply, so that nothing that either typed is lost."""

from collections.abc import Mapping

from cases.forms.replies import with_rows_of


def joined(theirs: Mapping[str, str], ours: Mapping[str, str]) -> dict[str, str]:
    text = _joined_text(theirs.get("text", ""), ours.get("text", ""))
    if "cases" not in ours:
        not_an_answer = {"not_an_answer": "on"} if theirs.get("not_an_answer") else {}
        return {**with_rows_of(ours, theirs), **not_an_answer, "text": text}
    # A joint reply. A waiver cannot be undone, so it stays ticked only if both wanted it.
    ticked = {
        name: " ".join(dict.fromkeys(f"{ours.get(name, '')} {theirs.get(name, '')}".split()))
        for name in ("cases", "answered")
    }
    return {**ticked, "text": text, "waive": theirs.get("waive", "") and ours.get("waive", "")}


def _joined_text(theirs: str, ours: str) -> str:
    """Their text, and then those of our paragraphs that it does not have."""
    if theirs in ours:
        return ours
    known = {"", *(paragraph.strip() for paragraph in theirs.splitlines())}
    added = [paragraph for paragraph in ours.splitlines() if paragraph.strip() not in known]
    return "\r\n\r\n".join([theirs, *added])
