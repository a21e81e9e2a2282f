"""The `Day`, its tables, and the kinds of value that they hold."""
