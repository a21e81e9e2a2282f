"""A demonstration with invented participants, made by the real functions."""
