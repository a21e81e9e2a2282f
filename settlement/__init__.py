"""What happens to the money: settlement batches, statements and their reconciliation."""
