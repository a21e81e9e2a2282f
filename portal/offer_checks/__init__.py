"""Check my offers: the conduct tests of a participant's own offers, for its eyes alone. Nothing here may write."""
