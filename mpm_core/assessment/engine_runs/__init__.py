"""Running a day's reference simulations on an engine, and reading their results."""
