"""Intertie zones, their status on each day, and the schedules behind reference levels."""
