"""Speed comparisons. Each times whole processes against each other in one run."""
