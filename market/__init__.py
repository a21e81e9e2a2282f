"""Participants and their users, the archive of days, and edited holidays."""
