"""Assembles a day, matches simulated prices to it, assesses it, and carries its findings into cases."""
