"""The pools that the noise floor's scenes are mixed from. They hold sound at a third of the usual rate."""
from pathlib import Path

import numpy as np
from numpy.random import Generator

import corpus
import synthesis
from corpus import HOST_SAMPLES, Pool, Sources
from signals import RATE, Sound, at_speed, recorded, room

PACKAGES = """fillets-ng-data-cs fillets-ng-data-nl asterisk-core-sounds-en-g722 asterisk-core-sounds-it-g722
    asterisk-core-sounds-ru-g722 wesnoth-1.16-music singularity-music warzone2100-music supertux-data
    lincity-ng-data megaglest-data""".split()
DECIMATION = 3
FLOOR_RATE = RATE // DECIMATION


def in_room(random: Generator, x: Sound, share: float) -> Sound:
    return recorded(random, x, 3, room(random, (0, 22)) if random.random() < share else None)[:HOST_SAMPLES]


def prepare(folder: Path) -> dict[str, Pool]:
    """Speech, music and soloists, which are to be kept, and ambiences, which are noise."""
    recipes = {"speech": (900, lambda random: in_room(random, sources.speech(random), 0.35)),
               "music": (550, lambda random: sources.piece(random)),
               "soloists": (100, lambda random: in_room(random, synthesis.soloist(random, HOST_SAMPLES), 0.8)),
               "ambiences": (80, lambda random: sources.ambience(random))}
    if not all((folder / f"floor-{name}.npy").exists() for name in recipes):
        corpus.unpack(folder, PACKAGES)
        sources = Sources(folder, PACKAGES)
        for name, (count, make) in recipes.items():
            corpus.write_pool(folder / f"floor-{name}", count,
                              lambda random, _: at_speed(np.resize(make(random), HOST_SAMPLES), DECIMATION))
    return {name: Pool(folder / f"floor-{name}") for name in recipes}
