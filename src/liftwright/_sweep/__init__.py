"""Size many variants of one machine, and build the chosen ones."""
