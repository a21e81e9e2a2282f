"""The history of a resource, a participant or a market control entity, and the search box."""
