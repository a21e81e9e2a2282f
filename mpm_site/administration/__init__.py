"""The administration that reaches across apps."""
