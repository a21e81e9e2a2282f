"""Each module holds one subject's answers and endpoints. A docstring's first paragraph is the endpoint's summary."""
