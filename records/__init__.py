"""The event log, stored files, jobs and the clock, and what every page needs to show them."""
