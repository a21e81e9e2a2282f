"""The log, stored files, jobs and the clock."""

import mpm_core  # noqa: F401 (it keeps this package's old import paths working)
