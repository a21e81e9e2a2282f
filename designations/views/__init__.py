"""The staff's pages. The public ones are in `reports`."""
