"""Takes uploaded files to archived days."""
