"""The chain hoist's solids, each with its drawing."""
