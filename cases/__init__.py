"""Assessing days, and the life of both kinds of case."""
