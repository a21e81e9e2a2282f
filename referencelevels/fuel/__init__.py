"""A participant's requests for a higher fuel price or for its dearer fuel, in some hours of one day."""
