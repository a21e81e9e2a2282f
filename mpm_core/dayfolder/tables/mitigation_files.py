"""The files of ex-ante mitigation and make-whole payments. They are public, as all of a day folder is."""

from dataclasses import replace

from mpm_core.dayfolder.tables.declaring import HOUR, MARKET, PRICE, PRODUCT, QUANTITY, RESOURCE, Layout
from mpm_core.dayfolder.tables.engine_files import COMMITMENT_OFFERS

# A curve or a row in these replaces the submitted one whole.
MITIGATED_OFFERS = Layout("mitigated_offers", key=(MARKET, HOUR, RESOURCE, PRODUCT, QUANTITY), values=(PRICE,))
MITIGATED_COMMITMENT_OFFERS = replace(COMMITMENT_OFFERS, name="mitigated_commitment_offers")

FILES = (MITIGATED_OFFERS, MITIGATED_COMMITMENT_OFFERS)
NAMING_RESOURCES = (MITIGATED_OFFERS, MITIGATED_COMMITMENT_OFFERS)  # every row names one of `resources.csv`
