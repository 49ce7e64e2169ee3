"""Formulas by machine element, and the record of a calculation. Units: N, mm, MPa, kg, m/s."""
