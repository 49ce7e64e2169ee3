"""Proofs on solids and sheets. Knows no machine."""
