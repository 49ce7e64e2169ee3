"""Stock, and what it costs. Nothing here needs the CAD kernel."""
