"""A built package: writing its files, and verifying them."""
