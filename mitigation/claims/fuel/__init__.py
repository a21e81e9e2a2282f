"""Unproved dearer fuel: the levels for the second test, and the procedure."""
