"""What any market engine takes and gives, and how its runs are kept. Importing it loads no solver."""
