"""Public and management reports, made from the cases and their notices."""
