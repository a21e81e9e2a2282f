"""What the public reads: monthly counts of notices, and the designations. A version never changes."""
