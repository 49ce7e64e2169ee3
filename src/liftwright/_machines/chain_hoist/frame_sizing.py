"""The frame between trolley and lifting unit, and the hanger with its preloaded bolts."""

from liftwright._catalog import named, per_catalog, stocked
from liftwright._catalog.fasteners import Screw
from liftwright._catalog.materials import STEEL_DENSITY, SteelTube, plate_for, plates
from liftwright._machines.chain_hoist.guide_sizing import STRUCTURAL, THICKEST_PLATE
from liftwright._machines.chain_hoist.parameters import BOLTS
from liftwright._machines.chain_hoist.sizes import COUNTERWEIGHT, FRAME_PLAY, Frame, Hoist, bolt_spacing
from liftwright._machines.chain_hoist.unit_sizes import Unit
from liftwright._mechanics import beams, joints, sections, shafts, stresses, threads, welds
from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.loads import GRAVITY
from liftwright._mechanics.materials import allowed, most_allowed, rough
from liftwright._mechanics.replay import proportional

SEAT_CLEARANCE = 5.0  # to a cheek, for the tube's weld


@per_catalog
def _tubes() -> list[str]:
    """With walls that a weld can use, the lightest first."""
    found = (sections.section_named(row.name, True) for row in stocked(SteelTube))
    return [tube.name for tube in found if tube.web >= 4 and tube.width <= 100 and tube.height <= 120]


def size_cheek(calc: Calculation, weight: float) -> tuple[str, float]:
    """By proportion, since the trolley's width needs it; `check_frame` checks it."""
    material = calc.size("frame.material", STRUCTURAL)
    least = weight / (16 * allowed(calc, "frame", material, 16))
    return material, calc.size("frame.cheek", plate_for(min(max(6, least), THICKEST_PLATE)))


def _bolts(calc: Calculation, weight: float) -> tuple[Screw, float]:
    given = calc.given
    force = calc.step("hanger_bolt.force", stresses.scaled_force, weight / 2, given["factors.prying"])

    def with_bolt(name: str) -> Screw:
        screw = calc.use(named(Screw)[name])
        area = calc.step("hanger_bolt.stress_area", threads.stress_area, *screw.thread.stressed)
        preload = calc.step("hanger_bolt.preload", joints.preload, threads.PRELOAD_STRESS, area)
        needed = calc.step("hanger_bolt.opening_force", joints.opening_force, force, given["factors.joint"])
        left = calc.step("hanger_bolt.least_preload", joints.least_preload, preload)
        calc.check("hanger_bolt.opening", needed, left, "N", joints.VDI_2230)
        calc.hold(
            "hanger_bolt.tension",
            threads.SCREW_YIELD / given["factors.joint"],
            joints.bolt_stress,
            preload,
            force,
            area,
        )
        limit = calc.step(
            "hanger_bolt.endurance", joints.bolt_endurance, screw.diameter, 150, 0.85, given["factors.joint"]
        )
        calc.hold("hanger_bolt.fatigue", limit, joints.bolt_amplitude, force, area)
        return screw

    return calc.choose("hanger.bolt", BOLTS, with_bolt), weight / 2


@proportional
def size_frame(
    calc: Calculation, loads: tuple[float, float], unit: Unit, inside: float, material: str, cheek: float, shock: float
) -> Frame:
    """For the dynamic weight of the load with the whole hoist, and the dynamic torque. `inside` is the trolley's."""
    weight, torque = loads
    guide, span = unit.guide, calc.value("frame.span", 2 * (inside - FRAME_PLAY - cheek), "mm")
    screw, pull = _bolts(calc, weight)
    moment = calc.step("frame.tube_moment", beams.offset_moment, weight, span + cheek, guide.fall)

    # The gearbox's torque reaches the cheeks further along than the load does, so the tube is twisted.
    drive = torque + shock * GRAVITY * (unit.drive.motor.mass + unit.gearbox.mass / 2) * unit.gearbox.centres
    drive = calc.value("frame.drive_torque", drive, "N*mm")
    couple = calc.step("frame.drive_couple", stresses.couple_force, drive, span + cheek)
    twist = calc.step("frame.tube_torque", stresses.moment, couple, unit.plate_face + 20)
    hanger, net = guide.hanger_material, guide.tongue_width

    def bent(id: str, part: str, grade: str, arm: float, stock: float = 0) -> float:
        def with_thickness(thickness: float) -> float:
            limit = allowed(calc, part, grade, stock or thickness)
            calc.hold(id, limit, stresses.bending_stress, pull * arm, beams.strip_modulus(net, thickness))
            return thickness

        least = 6 * pull * arm / net / most_allowed(calc, part, grade)
        return calc.choose(id, plates(8, THICKEST_PLATE), with_thickness, lambda size: size**2 >= least)

    def with_tube(name: str) -> Frame:
        tube = sections.section_named(name, True)
        if row := named(SteelTube).get(name):
            calc.use(row)
        calc.room("frame.tube", 30, min(tube.height, tube.width), "to weld around")
        limit = allowed(calc, "frame", material, tube.web)
        second_moment = calc.step("frame.tube_second_moment", sections.hollow_second_moment, *tube.shape)
        bending = calc.step(
            "frame.tube_bending_stress", stresses.bending_stress, moment, 2 * second_moment / tube.height
        )
        flow = calc.step("frame.tube_shear_flow", sections.shear_flow, weight, twist, tube.height, tube.width, tube.web)
        calc.hold("frame.tube", limit, stresses.equivalent_stress, bending, flow / tube.web)
        calc.hold("frame.tube_walls", limit, stresses.direct_stress, weight, 2 * tube.web * net)

        def with_weld(leg: float) -> Frame:
            welds.hold_to_wall(calc, "frame.weld", leg, tube.web)
            calc.hold("frame.tube_welds", stresses.shear_limit(limit), welds.weld_stress, flow, leg, 1)
            length = calc.step("frame.seat_weld_length", welds.weld_length, 2, net, leg)
            calc.hold("frame.seat_welds", stresses.shear_limit(limit), welds.weld_stress, weight, leg, length)
            spacing = bolt_spacing(tube, leg, screw)
            seat = bent("frame.seat", "frame", material, (spacing - tube.flat) / 2)
            plate, screws = _gearbox_plate(calc, unit, material, span, tube, leg, drive, shock)
            thickest = max(cheek, seat, plate)
            calc.room("frame.weld", welds.least_leg(thickest), leg, f"not to crack on a {thickest:g} mm plate")
            flange = bent("hanger.flange", "hanger", hanger, (spacing - guide.tongue) / 2, rough(net))
            bolt = threads.through_bolt(calc, "hanger_bolt", screw, seat + flange)
            return Frame(material, cheek, tube, seat, plate, leg, flange, bolt, screws)

        return calc.choose("frame.weld", [leg for leg in welds.legs_on(tube.web) if leg >= 5], with_weld)

    def hopeful(name: str) -> bool:
        if moment > strongest * (tube := sections.section_named(name, True)).modulus:
            return False
        shear = sections.shear_flow(weight, twist, tube.height, tube.width, tube.web) / tube.web
        holds = (moment / tube.modulus) ** 2 + 3 * shear**2 <= strongest**2
        flow = shear * tube.web
        return holds and welds.weld_stress(flow, welds.legs_on(tube.web)[-1], 1) <= stresses.shear_limit(strongest)

    strongest = most_allowed(calc, "frame", material)
    return calc.choose("frame.tube", _tubes(), with_tube, hopeful)


def _gearbox_plate(
    calc: Calculation,
    unit: Unit,
    material: str,
    span: float,
    tube: sections.Section,
    weld: float,
    twist: float,
    shock: float,
) -> tuple[float, threads.Fixing]:
    gearbox, motor, axis = unit.gearbox, unit.drive.motor, unit.guide.fall
    weight = calc.value("frame.drive_weight", shock * GRAVITY * (gearbox.mass + motor.mass), "N")
    # Motor and gearbox overhang to opposite sides, but their true centres are not known: the larger counts alone.
    overhang = shock * GRAVITY * max(gearbox.mass * gearbox.length, motor.mass * motor.length) / 2
    neck = min(span / 2, axis + gearbox.plate_width / 2) - max(-span / 2, axis - gearbox.plate_width / 2)
    overhang, neck = calc.value("frame.drive_overhang", overhang, "N*mm"), calc.value("frame.plate_neck", neck, "mm")

    def with_plate(plate: float) -> tuple[float, threads.Fixing]:
        limit = allowed(calc, "frame", material, plate)
        flat = calc.step(
            "frame.plate_overhang_stress", stresses.bending_stress, overhang, beams.strip_modulus(neck, plate)
        )
        on_edge = calc.step(
            "frame.plate_torque_stress", stresses.bending_stress, twist, beams.strip_modulus(plate, neck)
        )
        calc.hold("frame.gearbox_plate", limit, shafts.added_stress, flat, on_edge + weight / (neck * plate))
        band = tube.height + weld + 3
        side = calc.step("frame.plate_end_force", stresses.couple_force, twist + weight * span, span)
        calc.hold(
            "frame.plate_band",
            limit,
            stresses.bending_stress,
            twist / 2 + weight * span / 4,
            beams.strip_modulus(plate, band),
        )
        calc.hold(
            "frame.plate_twist", stresses.shear_limit(limit), stresses.bending_stress, overhang, band * plate**2 / 3.5
        )
        length = calc.step("frame.plate_weld_length", welds.weld_length, 2, band, weld)
        calc.hold(
            "frame.plate_welds",
            stresses.shear_limit(limit),
            welds.weld_stress,
            side + 6 * overhang / band,
            weld,
            length,
        )
        screw = gearbox.screw
        return plate, threads.fixing(calc, "gearbox.screw", screw, plate, 1.5 * screw.diameter, 2.5 * screw.diameter)

    return calc.choose("frame.gearbox_plate", plates(6, THICKEST_PLATE), with_plate)


def check_frame(calc: Calculation, hoist: Hoist, weight: float, torque: float, shock: float) -> None:
    """What needs the trolley's length: the cheeks, the tie rods and the counterweight's boom."""
    frame, chassis, stud = hoist.frame, hoist.chassis, hoist.chassis.stud
    limit, wheel = allowed(calc, "frame", frame.material, frame.cheek), weight / 2
    calc.hold("frame.cheek_holes", limit, stresses.direct_stress, wheel, stud.collar * frame.cheek)
    joints.hold_tear_out(calc, "frame.cheek_tear_out", limit, wheel, stud.edge, stud.collar, frame.cheek)
    height = hoist.rod_level + stud.edge - hoist.cheek_bottom
    moment = calc.step(
        "frame.cheek_moment", shafts.central_moment, weight + torque / hoist.cheek_inside, hoist.wheelbase
    )
    calc.hold("frame.cheek_bending", limit, stresses.bending_stress, moment, beams.strip_modulus(frame.cheek, height))
    # A tie rod's ends take the wheel's moment, as the pins do; between the cheeks it is less.
    limit = allowed(calc, "tie_rod", stud.material, rough(stud.collar), "wheel_pin")
    calc.hold(
        "tie_rod.bending", limit, stresses.bending_stress, wheel * chassis.arm, stresses.round_modulus(stud.collar)
    )
    limit = allowed(calc, "trolley", chassis.material, chassis.plate)
    joints.hold_tear_out(calc, "trolley.tear_out", limit, wheel, stud.edge, stud.diameter, chassis.plate)
    if hoist.counterweight:
        force = shock * GRAVITY * STEEL_DENSITY * COUNTERWEIGHT**2 * hoist.counterweight
        arm = hoist.counterweight / 2 - hoist.boom_end - chassis.inside
        moment = calc.step("frame.boom_moment", stresses.moment, force, arm)
        limit = stresses.shear_limit(allowed(calc, "frame", frame.material, frame.tube.web))
        calc.hold(
            "frame.boom_welds", limit, welds.weld_stress, moment / frame.tube.height, frame.weld, frame.tube.width
        )
