"""Reads a network from a MATPOWER case file."""
