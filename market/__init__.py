"""Participants and their users, the registers, the archive of days, holidays and rule changes."""
