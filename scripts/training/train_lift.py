#!/usr/bin/env python3
"""Trains Lift's networks on one core, and writes the weights that are built into the program.

Usage: scripts/training/train_lift.py FOLDER [--steps N] [-o resources/lift.weights]

FOLDER takes the packages, the corpus (15 GB in all) and a checkpoint, from which a stopped run goes on. It needs
PyTorch, NumPy, SciPy, SoundFile and FFmpeg. docs/methods.md describes the method.
"""
import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor

import corpus
import fitting
from lift_analysis import LONG
from lift_model import Lift
from lift_scenes import Scene, scene

BATCH = 4


def error_db(error: Tensor, foreign: Tensor, mixture: Tensor) -> Tensor:
    """Against the foreign sound, and levelling off where less error would not be heard."""
    slack = 1e-3 * foreign.square().sum() + 3e-4 * mixture.square().sum() + 1e-3
    return 10 * torch.log10((error.square().sum() + slack) / (foreign.square().sum() + slack))


def losses(model: Lift, example: Scene) -> Tensor:
    """After the first stage, after the second, and after the second with the highs raised as the ear raises them."""
    first, second = model(example)
    whole = slice(3 * LONG // 4, len(first) - LONG // 2)
    foreign, mixture = torch.from_numpy(example.foreign)[whole], torch.from_numpy(example.mixture)[whole]
    error = second[whole] - foreign
    emphasised = (x[1:] - 0.95 * x[:-1] for x in (error, foreign, mixture))
    return torch.stack([error_db(first[whole] - foreign, foreign, mixture), error_db(error, foreign, mixture),
                        error_db(*emphasised)])


def main() -> None:
    arguments = fitting.start(__doc__, 15500)
    pools = corpus.prepare(arguments.folder, ["hosts", "synthetic", "effects", "cries"])
    model = Lift()

    def backward(random: Generator) -> np.ndarray:
        batch = []
        for _ in range(BATCH):
            parts = losses(model, scene(random, pools))
            (parts @ torch.tensor([1, 1, 0.15])).backward()
            batch.append(parts.detach().numpy())
        return np.mean(batch, axis=0)

    fitting.fit(model, backward, arguments)


if __name__ == "__main__":
    main()
