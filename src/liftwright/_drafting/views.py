"""A drawing's views: projected once, then annotated at whichever scale is tried."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import cadquery as cq
import shapely

from liftwright._drafting import conventions, curves, hatching
from liftwright._drafting.annotate import balloons, markers
from liftwright._drafting.annotate.linear import place_spans
from liftwright._drafting.annotate.radial import place_radial
from liftwright._drafting.annotate.symbols import Surface, place_axis_datum, place_symbol, surface_of
from liftwright._drafting.axes import direction
from liftwright._drafting.figures import Arc, Bounds, Curve, Dimension, Figure, Layer, bounds
from liftwright._drafting.measures import Measure, Radial, Span, measure, without_loops
from liftwright._drafting.paper import SCALES, ratio
from liftwright._drafting.projection import Body, Projection, project
from liftwright._drafting.space import Space
from liftwright._drafting.spec import Drawing, DrawingError, View
from liftwright._drafting.survey import Survey, survey

_DETAIL_RADIUS = 42.0  # the most on paper
_LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ"


@dataclass
class Projected:
    """In the model's millimetres."""

    spec: View
    curves: list[Curve]
    sections: dict[str, shapely.Geometry]
    letter: str = ""
    marked_on: View | None = None  # the view that shows its cutting plane
    measures: list[Measure] = field(default_factory=list)
    surfaces: list[Surface] = field(default_factory=list)
    items: dict[int, list[complex]] = field(default_factory=dict)

    @property
    def circle(self) -> Arc | None:
        if self.spec._circle is None:
            return None
        return Arc(self.spec._axes.flat(self.spec._circle[0]), self.spec._circle[1], Layer.BREAK)


@dataclass(eq=False)
class Annotated:
    """On paper, with the model's origin at 0."""

    view: Projected
    scale: float
    figures: list[Figure]
    dimensions: list[tuple[Measure, Dimension]]
    drawn: Bounds  # of the part alone
    bounds: Bounds


def project_views(drawing: Drawing, bodies: Sequence[Body], items: Mapping[str, int]) -> list[Projected]:
    """`items` numbers the parts that get a balloon."""
    if not drawing._views:
        raise DrawingError("the drawing has no view; add one with view()")
    shape = cq.Compound.makeCompound([body.shape for body in bodies])
    found = survey(shape)
    threads = conventions.threads_of((callout for view in drawing._views for callout in view._callouts), found)
    views: dict[View, Projected] = {}
    unnumbered = dict(items)
    for spec in drawing._views:
        if spec._circle and spec._parent:
            views[spec] = _enlarged(spec, views[spec._parent])
            continue
        projection = project(bodies, spec._axes, spec._cut)
        if not projection.curves:
            raise DrawingError(f"the section at {spec._cut:g} leaves nothing of the solid; cut it elsewhere")
        views[spec] = Projected(spec, _with_conventions(projection, spec, found, threads), projection.sections)
        if unnumbered:
            seen = balloons.visible_points(projection, spec._axes)
            views[spec].items = {unnumbered.pop(name): seen[name] for name in list(unnumbered) if name in seen}
    if unnumbered:
        raise DrawingError(f"no view shows {', '.join(unnumbered)}, so it can get no balloon")
    measured = [
        [measure(one, view.curves, spec._axes, found) for one in spec._callouts] for spec, view in views.items()
    ]
    for view, measures in zip(views.values(), without_loops(measured, drawing._symmetric), strict=True):
        view.measures = measures
        view.surfaces = [surface_of(mark, view.curves, view.spec._axes, shape) for mark in view.spec._marks]
    _give_letters(list(views.values()))
    return list(views.values())


def _with_conventions(
    projection: Projection, spec: View, found: Survey, threads: Sequence[conventions.Threaded]
) -> list[Curve]:
    outline, axes = projection.curves, spec._axes
    roots = conventions.thread_lines(outline, axes, spec._cut, threads)
    centres = conventions.centre_lines(outline, axes, spec._cut, found, spec._drawing._symmetric)
    centres = conventions.joined(centres, axes, spec._callouts)
    pitch_circles = [
        Arc(axes.flat(callout.at), callout.size / 2, Layer.CENTRE)
        for callout in spec._callouts
        if callout.kind == "pitch circle" and callout.at
    ]
    outline = curves.merged([*outline, *conventions.thread_ends(axes, roots, threads, found)])
    return [*outline, *roots, *centres, *pitch_circles]


def _enlarged(spec: View, parent: Projected) -> Projected:
    view = Projected(spec, [], {})
    circle = view.circle
    assert circle
    view.curves = [piece for curve in parent.curves for piece in curves.within(curve, circle.centre, circle.radius)]
    window = curves.disc(circle.centre, circle.radius)
    view.sections = {name: window.intersection(area) for name, area in parent.sections.items()}
    return view


def _give_letters(views: Sequence[Projected]) -> None:
    """Datums keep their letters; sections count up from the first free one and details down from Z."""
    datums = {callout.datum for view in views for callout in view.spec._callouts}
    datums |= {mark.texts[0] for view in views for mark in view.spec._marks if mark.kind == "datum"}
    used = {name for view in views for mark in view.spec._marks if mark.kind != "datum" for name in mark.texts[1:]}
    if unknown := sorted({letter for name in used for letter in name.split("-")} - datums):
        raise DrawingError(f"a geometric tolerance refers to datum {unknown[0]}, which no view defines")
    letters = [letter for letter in _LETTERS if letter not in datums]
    whole = [view.spec for view in views if not view.circle]
    for view in views:
        if view.circle:
            view.letter = letters.pop()
        elif view.spec._cut is not None:
            across = [other for other in whole if other._axes.depth != view.spec._axes.depth]
            if view is views[0]:  # two sections need not mark each other
                across = [other for other in across if other._cut is None]
            view.marked_on = min(across, key=lambda other: other._cut is not None, default=None)
            view.letter = letters.pop(0) if view.marked_on else ""


def annotate(view: Projected, views: Sequence[Projected], sheet_scale: float) -> Annotated:
    scale, circle = sheet_scale, view.circle
    if circle:
        larger = [option for option in SCALES if option > sheet_scale] or [sheet_scale]
        scale = next((option for option in larger if option * circle.radius <= _DETAIL_RADIUS), larger[-1])
    drawn: list[Figure] = [curve.moved(scale, 0) for curve in ([circle] if circle else [])]
    on_paper = [curve.moved(scale, 0) for curve in view.curves]
    drawn += on_paper if circle else conventions.overshot(on_paper)
    for name, pattern in hatching.patterns(view.sections).items():
        drawn += hatching.hatches(view.sections[name], pattern, scale)
    space = Space(drawn)
    details = [
        (other.circle.moved(scale, 0), other.letter)
        for other in views
        if other.circle and other.spec._parent is view.spec
    ]
    space.add(ring for ring, _ in details)

    spans = [one for one in view.measures if isinstance(one, Span)]
    dimensions: list[tuple[Measure, Dimension]] = [*place_spans(space, spans, scale, balloons.INSET * bool(view.items))]
    dimensions += [(one, place_radial(space, one, scale)) for one in view.measures if isinstance(one, Radial)]
    for one, dimension in dimensions:
        if one.callout.datum:
            place_axis_datum(space, dimension, one.callout.datum)
    for surface in sorted(view.surfaces, key=lambda surface: surface.mark.kind == "roughness"):
        place_symbol(space, surface, scale)
    for other in views:
        if other.marked_on is view.spec and other.spec._cut is not None:
            axes = view.spec._axes
            through = other.spec._cut * axes.in_plane[other.spec._axes.depth] * scale
            markers.place_cutting_plane(space, through, -axes.flat(direction(other.spec._axes.towards)), other.letter)
    for ring, letter in details:
        markers.place_detail_letter(space, ring, letter)
    if view.items:
        balloons.place_balloons(space, view.items, scale)
    if view.letter:
        markers.place_name(space, f"{view.letter} ({ratio(scale)})" if circle else f"{view.letter}-{view.letter}")
    return Annotated(view, scale, space.figures, dimensions, space.bounds, bounds(space.figures))
