"""Checks that reach across rows and files."""
