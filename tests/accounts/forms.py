"""Reads and sends a page's form as a browser without JavaScript does."""

from urllib.parse import urljoin

import tinyhtml5


class Form:
    def __init__(self, page, having):
        """`having` is the name of one of its fields."""
        tree = tinyhtml5.parse(page.text, namespace_html_elements=False)
        forms = tree.iterfind(".//form[@method='post']")
        form = next(form for form in forms if form.findall(f".//*[@name='{having}']"))
        self.address = urljoin(page.wsgi_request.get_full_path(), form.get("action", ""))
        self.values = {}
        for field in form.iterfind(".//*[@name]"):
            for value in _sent_by(field):
                self.values.setdefault(field.get("name"), []).append(value)

    def __getitem__(self, name):
        return self.values[name][-1]

    def send(self, browser, typed=()):
        return browser.post(self.address, {**self.values, **dict(typed)}, follow=True)


def _sent_by(field):
    if field.tag == "textarea":
        return [field.text or ""]
    if field.tag == "select":
        options = list(field.iter("option"))
        chosen = [option for option in options if "selected" in option.attrib] or options[:1]
        return [option.get("value") for option in chosen]
    if field.get("type") in ("checkbox", "radio"):
        return [field.get("value", "on")] if "checked" in field.attrib else []
    return [] if field.tag == "button" or field.get("type") == "file" else [field.get("value", "")]
