"""Internal reports. Each is data, from which one mechanism makes the page, the exports and the lists of cases."""
