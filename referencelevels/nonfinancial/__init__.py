"""Non-financial reference levels: how a unit can operate, by season. They are a kind of reference value."""
