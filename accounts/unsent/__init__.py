"""Gives people back what they typed into a form that was turned away because their sign-in had ended.

`stamps` marks each form with whose it is, `keeping` stores what was typed, `refilling` puts it back into the page,
and `middleware` calls all three. No view or template needs to do anything.
"""
