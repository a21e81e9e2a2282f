"""Check my offers: the conduct test of a participant's own offers, for its eyes alone. Nothing here may write."""
