"""Reads the IESO's own reports."""
