"""How every register is kept, edited, imported and exported. Each app declares its own in `registers.py`."""
