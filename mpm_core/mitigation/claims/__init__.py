"""What is settled after mitigation: make-whole payments, unproved dearer fuel and cost recovery."""
