"""The calculation report. Nothing here needs the CAD kernel."""
