"""Reads CSV, workbooks, XML and zips into typed tables."""
