"""Reference levels from costs: registered equations, worked out for each day from that day's prices."""
