"""The audit of the market's own engine: what it should have mitigated on each day, against what it did."""
