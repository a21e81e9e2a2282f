"""The rules of designation as plain arithmetic, with no database."""
