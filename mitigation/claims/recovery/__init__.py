"""Cost recovery: the claim, the level worked out again, and the procedure."""
