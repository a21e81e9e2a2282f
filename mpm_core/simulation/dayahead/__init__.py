"""The day-ahead engine: all the hours of the day-ahead market as one problem, with commitments."""
