"""Numbering, rendering, storing and serving the content that it is handed. It knows no case."""
