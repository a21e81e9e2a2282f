"""The casework that follows mitigation: what its three kinds share, and a module or package for each."""
