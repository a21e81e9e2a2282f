"""HTML to tagged PDF."""

import atexit
import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from html import escape, unescape
from itertools import islice
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from django.conf import settings
from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

logger = logging.getLogger(__name__)
# It would log every single character that no font has. `to_pdf` says so once.
logging.getLogger("weasyprint").addFilter(lambda record: not str(record.msg).startswith(".notdef"))

# The product's own font has all of these, so most documents need no trial.
_PRINTABLE = frozenset(map(chr, range(0x100))) | frozenset("‘’“”–—−…•→€Œœ")
_FACES = {"Regular": (400, "normal"), "It": (400, "italic"), "Semibold": (600, "normal")}
_UNBROKEN = re.compile(r"(?<![^ \n])[^ \n]{200,}")
_PIECE = 20  # characters, so that a narrow column holds one
_EMOJI = re.compile("(?![✓✗])[\U0001f000-\U0001faff\u231a-\u23ff\u25fd\u25fe\u2600-\u27bf\u2b00-\u2b55\u20e3\ufe0f]")
MOST_EMOJI = 100  # where a colour font is installed, each becomes a picture of its own
MOST_LINES = 1000  # of one typed text, which is 20 pages
Styles = tuple[Any, list[Any]]  # fonts, and the stylesheets that use them
_idle: list[Styles] = []


def to_pdf(title: str, body: str) -> bytes:
    """A document that has characters which no font can print says so, at its top."""
    import weasyprint  # slow to import, and needs system libraries that most commands do not

    if missing := unprintable(body):
        logger.warning("A PDF shows boxes for characters that no installed font has, or for too many emoji.")
    html = render_to_string("notices/pdf.html", {"title": title, "body": body, "has_boxes": bool(missing)})
    printed, _ = _with_few_emoji(html)
    with _borrowed_styles() as (fonts, stylesheets):
        # A document can embed its pictures, and can fetch nothing.
        document = weasyprint.HTML(string=printed, url_fetcher=weasyprint.URLFetcher(allowed_protocols={"data"}))
        _make_quick_to_set(document.etree_element)
        return document.write_pdf(stylesheets=stylesheets, font_config=fonts, pdf_variant="pdf/ua-1")


def _make_quick_to_set(root: Element) -> None:
    """Endless typed lines run on, with a mark for each break, and endless words get places to break."""
    for element in root.iter():
        if element.text and "typed" in element.get("class", "").split() and element.text.count("\n") > MOST_LINES:
            element.text = re.sub(r"\n\s*", " ¶ ", element.text.strip())
        if element.text and element.tag != "style":
            element.text = _UNBROKEN.sub(_in_pieces, element.text)
        if element.tail:
            element.tail = _UNBROKEN.sub(_in_pieces, element.tail)


def _in_pieces(word: re.Match[str]) -> str:
    """Joined by invisible spaces. Whole, it would be measured again for each line that it fills."""
    return "\u200b".join(word[0][at : at + _PIECE] for at in range(0, len(word[0]), _PIECE))


def unprintable(html: str) -> str:
    """The characters that a PDF would show as boxes, as no font on this machine has them or they are too many emoji."""
    kept, left_out = _with_few_emoji(unescape(html))
    unusual = "".join(sorted(set(kept) - _PRINTABLE))
    return "".join(sorted({*(_without_glyphs(unusual) if unusual else ""), *left_out}))


def _with_few_emoji(text: str) -> tuple[str, list[str]]:
    """The text with boxes for those past the limit, and what they stand for."""
    if not (first := next(islice(_EMOJI.finditer(text), MOST_EMOJI, None), None)):
        return text, []
    within, beyond = text[: first.start()], text[first.start() :]
    return within + _EMOJI.sub("□", beyond), _EMOJI.findall(beyond)


@lru_cache(maxsize=64)
def _without_glyphs(characters: str) -> str:
    import weasyprint

    with _borrowed_styles() as (fonts, stylesheets):
        trial = weasyprint.HTML(string=escape(" ".join(characters))).render(fonts, stylesheets=stylesheets)
        trial.write_pdf()  # glyphs are looked up as they are drawn
    return "".join(sorted({chr(code) for font in trial.fonts.values() for code in font.missing}))


@contextmanager
def _borrowed_styles() -> Iterator[Styles]:
    """Pango's font map is not safe across threads. Each rendering has its own, so none waits for a long one."""
    try:
        styles = _idle.pop()
    except IndexError:
        styles = _new_styles()
    try:
        yield styles
    finally:
        _idle.append(styles)


def _new_styles() -> Styles:
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    faces = "".join(
        f"@font-face {{ font-family: 'Source Sans Pro'; font-weight: {weight}; font-style: {style}; "
        f"src: url('{(settings.MPM_FONT_DIR / f'SourceSansPro-{face}.ttf').as_uri()}') }}"
        for face, (weight, style) in _FACES.items()
    )
    sheets = [Path(str(finders.find(f"css/{name}.css"))).read_text(encoding="utf-8") for name in ("letter", "pdf")]
    fonts = FontConfiguration()
    atexit.register(_idle.clear)  # it cleans up after itself, which needs its module still loaded
    return fonts, [weasyprint.CSS(string=text, font_config=fonts) for text in (faces, *sheets)]
