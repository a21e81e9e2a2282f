"""Keeping an installation running: start-up checks, health, logs, pruning, upgrades and backups."""
