"""Settings, URLs, the `mpm` command, the home page and the demo."""
