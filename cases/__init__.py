"""Loading and assessing days, and the life of every kind of case."""

import mpm_core  # noqa: F401 (it keeps this package's old import paths working)
