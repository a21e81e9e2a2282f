"""Reference quantities: the MW that a resource would offer under competition."""
