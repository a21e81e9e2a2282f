"""Evidence bundles, the tribunal export, and verifying the record."""
