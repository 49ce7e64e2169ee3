"""What the hook block's assembly sheet shows."""

from liftwright._drafting.spec import Drawing
from liftwright._machines.hook_block.sizes import TILT, Block
from liftwright._mechanics.loads import PROOF_LOAD


def assembly_drawing(block: Block) -> Drawing:
    capacity, forging = block.loads.capacity, block.hook.forging
    fixings = (block.hook.nut.lock, block.guard.fixing, block.plate.keeper_fixing)
    torques = {fixing.screw.name: fixing.torque for fixing in sorted(fixings, key=lambda fixing: fixing.torque)}
    drawing = Drawing(
        symmetric="xy",
        notes=[
            f"Rated load {capacity:.6g} kg, group {block.group}. Proof load {PROOF_LOAD * capacity:.6g} kg, "
            "unless local rules ask for more. Mark the rated load and the own mass on both guards.",
            f"{2 * block.sheaves} falls of rope {block.rope}.",
            f"Hook no. {forging.name}: seat Ø{forging.seat:g}, mouth {forging.mouth:g} less the latch.",
            "Tightening torques, with thread locker: "
            + ", ".join(f"{name} {torque / 1000:.3g} Nm" for name, torque in torques.items())
            + ". Tighten the lock nuts until the rings on the pin have no play, then bend a tab of each washer.",
            "Fit the sheave bearings with their shields outwards. Grease all bearings and the trunnions.",
            f"The hook must turn freely, and the crosshead tilt {TILT:g}° each way.",
        ],
    )
    seat = -block.plate.centres - block.hook_drop - forging.seat / 2
    section = drawing.view("x", "z", cut=0)
    section.overall("overall width", "x")
    section.overall("overall height", "z")
    section.length("from the sheave pin to the hook's seat", "z", seat, 0, through=(0, 0, seat))
    for index, x in enumerate(block.sheave_centres):
        section.length(f"spacing of the {('inner', 'outer')[index]} ropes", "x", -x, x)
    section.diameter("tread", block.sheave.tread_diameter, (block.sheave_centres[-1], 0, 0))
    section.seen_from("left").overall("overall depth", "y")
    return drawing
