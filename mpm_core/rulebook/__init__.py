"""Dated, cited parameters; exact amounts; the business calendar."""
