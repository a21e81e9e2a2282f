"""Economic withholding by Ontario's own resources: the audit of the market's mitigation, and the cases that follow."""
