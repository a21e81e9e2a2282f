"""Each module is one job; this is where the others import them from."""

from market.models.days import *  # noqa: F403
from market.models.names import *  # noqa: F403
from market.models.participants import *  # noqa: F403
from market.models.registers import *  # noqa: F403
from market.models.rules import *  # noqa: F403
