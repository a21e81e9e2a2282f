"""Settings, URLs, the `mpm` command, the home page, the demo, operations and administration."""
