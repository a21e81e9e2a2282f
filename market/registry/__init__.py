"""How every register is kept, edited, imported and exported. An app declares its own in `registers.py`."""
