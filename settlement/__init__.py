"""What happens to the money: batches, statements and their reconciliation."""
