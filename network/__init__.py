"""The network and the units' operating data, as registers, and the state that a day carries into the next."""
