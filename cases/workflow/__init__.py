"""What moves a case: the machine that every procedure runs on, and a package for each procedure."""
