"""Submitters invite and remove their own participant's users."""
