"""Keeps the IESO's public reports before they leave its site, and hands them to whatever reads them."""
