"""The procedure of Market Manual 2.12, section 3, as a workflow."""
