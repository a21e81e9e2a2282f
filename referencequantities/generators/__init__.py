"""The IESO's generator reports: keeping them, matching their names, and what they give a resource."""
