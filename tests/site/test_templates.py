import re

from tests.kept_pages import TEMPLATES

TYPED = re.compile(r'<(\w+)[^>]*class="[^"]*\btyped\b[^>]*>.*?</\1>', re.DOTALL)


def test_no_element_that_keeps_typed_line_breaks_has_one_of_the_formatters():
    """djLint spreads some elements over lines. Put the class on a span inside such an element."""
    typed = [(path.name, found[0]) for path in TEMPLATES.rglob("*.html") for found in TYPED.finditer(path.read_text())]
    assert typed
    assert [(name, element) for name, element in typed if "\n" in element] == []
