"""Reads the IESO's own price reports."""
