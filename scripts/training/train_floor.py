#!/usr/bin/env python3
"""Trains the network that follows the noise floor, and writes the weights for the program.

Usage: scripts/training/train_floor.py FOLDER [--steps N] [-o resources/floor.weights]

FOLDER and the libraries are as for train_lift.py. docs/training.md describes the training.
"""
import pickle
from pathlib import Path

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn

import fitting
import floor_corpus
from floor_analysis import FEATURES, POOLED, POOLED_BANDS, averaging
from floor_scenes import GUESSES, Scene, scene

CHANNELS = 24
BATCH = 8
SCENES = {12: 450, 24: 450, 50: 1000, 100: 4500, 160: 700}  # how many there are of each length, in steps
BEST_RATIO = 10 ** -3  # an error smaller than this against the sound gains nothing
BAND_WEIGHT = 0.3  # of the error in each band by itself, which guards the faint ones
LEVEL_WEIGHT = 1.5  # of the floor's distance from the true level, which rules where the error hardly depends on it


class Local(nn.Conv2d):
    def __init__(self, spacing: int) -> None:
        super().__init__(CHANNELS, CHANNELS, 3, padding=(spacing, 1), dilation=(spacing, 1))

    def forward(self, x: Tensor) -> Tensor:
        return x + super().forward(x.relu().permute(0, 3, 1, 2)).permute(0, 2, 3, 1)


class Context(nn.Module):
    """Tells each cell of the means over the time around it, over the bands, and over both."""

    def __init__(self) -> None:
        super().__init__()
        self.own, self.shared = nn.Linear(CHANNELS, CHANNELS), nn.Linear(2 * CHANNELS, CHANNELS)

    def forward(self, x: Tensor) -> Tensor:
        active = x.relu()
        lasting = (torch.from_numpy(averaging(x.shape[1], POOLED, POOLED)).float() @ active.flatten(2)).view(x.shape)
        across = torch.cat([part[:, :, :POOLED_BANDS].mean(dim=2, keepdim=True) for part in (active, lasting)], dim=3)
        return x + self.own(lasting) + self.shared(across)


class Floor(nn.Sequential):
    """Gives the noise's level in bels against the reference."""

    def __init__(self) -> None:
        super().__init__(nn.Linear(FEATURES, CHANNELS), Local(1), Context(), Local(3), Context(), nn.ReLU(),
                         nn.Linear(CHANNELS, CHANNELS), nn.ReLU(), nn.Linear(CHANNELS, 1))


def losses_of(floor: Tensor, batch: Scene) -> Tensor:
    place = ((floor - batch.level - GUESSES[0]) / (GUESSES[1] - GUESSES[0])).clamp(0, len(GUESSES) - 1.001)[..., None]
    below = place.detach().long()
    errors = torch.lerp(batch.errors.gather(3, below), batch.errors.gather(3, below + 1), place - below).sum(dim=(1, 3))
    whole = 10 * (errors.sum(dim=1) / batch.wanted.sum(dim=1) + BEST_RATIO).log10()
    heard = batch.wanted + 1e-3 * batch.wanted.mean(dim=1, keepdim=True)
    banded = 10 * (errors / heard + 3 * BEST_RATIO).log10()
    # Where noise lies bare, too low a floor leaves chirps. Where it is far under the reference, its level is unknown.
    miss = floor - batch.noise.clamp(min=-2)
    misplaced = (miss.abs() * (0.15 + batch.share ** 2 * torch.where(miss < 0, 3.0, 1.0))).mean()
    return torch.stack([whole.mean(), BAND_WEIGHT * banded.mean(), LEVEL_WEIGHT * misplaced])


def scenes_in(folder: Path) -> dict[int, list[Scene]]:
    if not (path := folder / "floor-scenes.pickle").exists():
        pools, random = floor_corpus.prepare(folder), np.random.default_rng(1)
        made = {steps: [scene(random, pools, steps) for _ in range(count)] for steps, count in SCENES.items()}
        with path.open("wb") as file:
            pickle.dump({steps: [one for one in some if one.wanted.sum() > 1] for steps, some in made.items()}, file)
    with path.open("rb") as file:
        return pickle.load(file)


def main() -> None:
    arguments = fitting.start(__doc__, 10000)
    scenes, model = scenes_in(arguments.folder), Floor()
    shares = np.array(list(SCENES.values())) / sum(SCENES.values())

    def backward(random: Generator) -> np.ndarray:
        alike = scenes[random.choice(list(SCENES), p=shares)]
        chosen = [alike[index] for index in random.integers(len(alike), size=BATCH)]
        batch = Scene(*(torch.from_numpy(np.stack(part)) for part in zip(*chosen)))
        losses = losses_of(model(batch.features)[..., 0].repeat_interleave(2, dim=1), batch)
        losses.sum().backward()
        return losses.detach().numpy()

    fitting.fit(model, backward, arguments)


if __name__ == "__main__":
    main()
