"""The procedure for physical and intertie withholding: first notice, representations, rerun and decision."""
