"""The hook block's main stock."""

from collections.abc import Iterator

from liftwright._costs.blanks import Blank, bar, flat, hollow, of_volume, times
from liftwright._machines.hook_block.sizes import Block


def blanks(block: Block) -> Iterator[Blank]:
    plate, head, nut, guard, hub = block.plate, block.crosshead, block.hook.nut, block.guard, block.sheave.hub
    yield times(block.sheaves, block.sheave.blank)
    yield of_volume(
        plate.material, "plate", 2 * plate.thickness * plate.width * (plate.head + plate.centres + plate.foot)
    )
    yield flat(head.material, head.width, head.height, 2 * (block.plate_face + head.groove_width + head.collar_length))
    yield bar(nut.material, nut.diameter, nut.top + nut.skirt)._replace(form="forging" if nut.forged else "round")
    yield bar(block.pin.material, block.pin.diameter, 2 * block.pin_end)
    spacers = head.length + block.sheaves * (block.pin.spacer + hub.gap + 10)
    yield hollow("S355J2", hub.bearing.shoulder, block.pin.diameter, spacers)
    yield of_volume("S235JR", "plate", 4 * guard.thickness * (guard.diameter**2 + 2 * guard.bore * block.cover_depth))
