"""Views, annotations, their placement and the sheet. Knows no machine."""
