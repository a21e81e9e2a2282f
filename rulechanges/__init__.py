"""Proposing, trying out and approving new rule values."""
