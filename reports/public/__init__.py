"""Monthly reports: drafted on schedule, published by a manager, and never changed."""
