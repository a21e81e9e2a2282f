"""What makes an area or an intertie subject to testing."""
