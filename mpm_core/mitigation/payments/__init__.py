"""The tests of make-whole payments."""
