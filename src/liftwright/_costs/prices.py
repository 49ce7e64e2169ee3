"""Price lists: a price for each kilogram of stock, by material and form."""

import csv
import io
import re
from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import Path

from liftwright._catalog.materials import steel_grades
from liftwright._costs.blanks import FORMS, Blank
from liftwright._errors import InputError, raise_all
from liftwright._inputs.quantities import MASS, read_number
from liftwright._inputs.tables import read_table

INDICATIVE = "Indicative prices, from no supplier's list"
DEFAULT = Path(__file__).with_name("prices.csv")
_SIGNS = {"EUR": "€", "USD": "$", "GBP": "£"}
_HEADER = "material, form, price [EUR/kg]"


def _plain(material: str) -> str:
    return "".join(material.casefold().split())


def currency_label(currency: str, indicative: bool) -> str:
    return currency + ", indicative" * indicative


@dataclass(frozen=True)
class Prices:
    currency: str
    rows: tuple[tuple[str, str, float], ...]  # material, form or nothing, and the price of a kilogram
    indicative: bool

    @property
    def origin(self) -> str:
        return INDICATIVE if self.indicative else "Prices from your list"

    @property
    def label(self) -> str:
        return currency_label(self.currency, self.indicative)

    def of(self, blank: Blank) -> float | None:
        """A material's own row wins over a pattern such as S355*, and one with the form over one without."""
        return _price(self.rows, blank.material, blank.form)

    def total(self, blanks: Iterable[Blank]) -> float | None:
        """None where a price is missing: a part of the sum would look like the whole."""
        total = 0.0
        for blank in blanks:
            if (price := self.of(blank)) is None:
                return None
            total += price * blank.kg
        return round(total, 2)

    def as_csv(self) -> bytes:
        text = io.StringIO()
        csv.writer(text).writerows([("material", "form", f"price [{self.currency}/kg]"), *self.rows])
        return text.getvalue().encode("utf-8-sig")


@lru_cache(256)
def _price(rows: tuple[tuple[str, str, float], ...], wanted: str, wanted_form: str) -> float | None:
    found = [
        ("*" not in material, len(material), form != "", price)
        for material, form, price in rows
        if form in ("", wanted_form) and fnmatchcase(_plain(wanted), _plain(material).replace("[", "[[]"))
    ]
    return max(found)[-1] if found else None


def read_prices(path: Path | None) -> Prices:
    table = read_table(path or DEFAULT, lambda name: name in ("material", "form", "price"), _HEADER)
    units = dict(table.columns)
    if not {"material", "price"} <= units.keys():
        raise InputError(f"{path}: lacks the column material or price; start it with {_HEADER}")
    currency, _, per = (part.strip() for part in units["price"].partition("/"))
    if not (re.fullmatch(r"[^\W\d]{1,8}|[$€£¥]", currency) and (kilograms := MASS.factor(per))):
        raise InputError(f"{path}: price: needs its currency and its unit of mass in the header, like price [EUR/kg]")
    grades = {_plain(name): grade for name, grade in steel_grades().items()}
    rows: dict[tuple[str, str], tuple[str, str, float]] = {}
    problems = []
    for place, cells in table.lines:
        form = cells.get("form", "").casefold().replace("sheet", "plate").strip("*")
        material = grades.get(_plain(cells.get("material", "")), cells.get("material", ""))
        try:
            if not (material and "price" in cells):
                raise ValueError("needs a material and a price; fill them in, or remove the row")
            if form and form not in FORMS:
                raise ValueError(
                    f"form: {cells['form']!r} is not known; leave it empty, or give one of {', '.join(FORMS)}"
                )
            if (
                price := read_number(cells["price"].replace(currency, "").strip(f" {_SIGNS.get(currency.upper(), '')}"))
            ) < 0:
                raise ValueError(f"price: {cells['price']!r} is negative; give what a {per} costs")
            row = material, form, float(f"{price / kilograms:.10g}")
            if rows.setdefault((_plain(material), form), row) != row:
                raise ValueError(f"{material} has another price further up; keep one")
        except ValueError as error:
            problems.append(f"{place}: {error}")
    raise_all(problems or [f"{path}: has no prices; add a row for each material"] * (not rows))
    return Prices(currency, tuple(rows.values()), path is None)
