"""Daily digests of limits that are drawing near."""
