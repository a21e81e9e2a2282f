"""HTML to tagged PDF."""

import atexit
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from html import escape, unescape
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

logger = logging.getLogger(__name__)

# The product's own font has all of these, so most documents need no trial.
_PRINTABLE = frozenset(map(chr, range(0x100))) | frozenset("‘’“”–—−…•→€Œœ")
_FACES = {"Regular": (400, "normal"), "It": (400, "italic"), "Semibold": (600, "normal")}
Styles = tuple[Any, list[Any]]  # fonts, and the stylesheets that use them
_idle: list[Styles] = []


def to_pdf(title: str, body: str) -> bytes:
    """A document that has characters which no font can print says so, at its top."""
    import weasyprint  # slow to import, and needs system libraries that most commands do not

    if missing := unprintable(body):
        logger.warning("A PDF shows boxes for characters that no installed font has.")
    html = render_to_string("notices/pdf.html", {"title": title, "body": body, "has_boxes": bool(missing)})
    with _borrowed_styles() as (fonts, stylesheets):
        # A document can embed its pictures, and can fetch nothing.
        document = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols={"data"}))
        return document.write_pdf(stylesheets=stylesheets, font_config=fonts, pdf_variant="pdf/ua-1")


def unprintable(html: str) -> str:
    """The characters that a PDF would show as boxes, as no font on this machine has them."""
    unusual = "".join(sorted(set(unescape(html)) - _PRINTABLE))
    return _without_glyphs(unusual) if unusual else ""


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
