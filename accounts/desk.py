"""What the apps put in front of a member of staff: links in the menu, and to-dos on the home page."""

from collections.abc import Iterable
from dataclasses import dataclass

from accounts.models import Role, User
from records.plugins import Hook, Registry
from ui.todos import ToDo


@dataclass(frozen=True, kw_only=True)
class Link:
    place: int  # the menu runs from the lowest to the highest
    url_name: str
    roles: tuple[Role, ...]  # who is shown it; the view must still check who may open it
    also_under: str | None = None  # a second path under which it is marked as the current section
    is_occasional: bool = False  # those who work on cases find it under "More"
    feature: str = ""  # the optional procedure that it belongs to


MENU: Registry[Link] = Registry()  # by label
TO_DOS: Hook[[User], Iterable[ToDo]] = Hook()
