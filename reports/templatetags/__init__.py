"""The tags by which other apps' pages show a report."""
