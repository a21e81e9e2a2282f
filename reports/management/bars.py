"""The chart of a management report. Its bars run across, which leaves room for names."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.text import Truncator

WIDTH, ROW_HEIGHT = 440, 22
LETTER_WIDTH, LONGEST_NAME = 6.2, 26  # text cannot be measured here, so room is left for wide letters


def stacked_bars(
    title: str,
    parts: Sequence[tuple[str, str]],
    bars: Sequence[tuple[str, Sequence[int]]],
    write: Callable[[int], str],
) -> SafeString:
    """One bar across for each name, ending in its total. `parts` gives the label and colour of each of its values."""
    names = [Truncator(name).chars(LONGEST_NAME) for name, _ in bars]
    totals = [sum(values) for _, values in bars]
    left = round(max(map(len, names)) * LETTER_WIDTH) + 10
    scale = (WIDTH - left - max(len(write(total)) for total in totals) * LETTER_WIDTH - 10) / max(*totals, 1)
    rows = []
    for at, (name, (_, values), total) in enumerate(zip(names, bars, totals, strict=True)):
        edges = [round(left + edge * scale, 1) for edge in accumulate(values, initial=0)]
        pieces = [(colour, *ends) for (_, colour), ends in zip(parts, pairwise(edges), strict=True) if len({*ends}) > 1]
        rows.append({"y": at * ROW_HEIGHT + 4, "name": name, "pieces": pieces, "end": edges[-1], "total": write(total)})
    frame = {"width": WIDTH, "height": len(rows) * ROW_HEIGHT + 2, "left": left}
    return render_to_string("reports/bars.html", {"title": title, "parts": parts, "rows": rows, "frame": frame})
