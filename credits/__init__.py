"""The review of congestion credits, for trade days before the renewed market (Market Manual 2.12). It is optional."""

from mpm_core.dayfolder.tables.credit_files import CREDITS

FEATURE = CREDITS.key
