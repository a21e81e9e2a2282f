"""Informal inquiries, participants' questions, and their requests for more time."""
