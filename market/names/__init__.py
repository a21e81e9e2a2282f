"""Correcting, merging and removing the names of participants and control entities."""
