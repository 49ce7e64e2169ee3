"""Quantities as people type them, and parameter files."""
