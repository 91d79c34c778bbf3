#!/usr/bin/env python3
"""Trains the network that judges whether a sound is like a template, and writes the weights for the program.

Usage: scripts/training/train_likeness.py FOLDER [--steps N] [-o resources/likeness.weights]

FOLDER and the libraries are as for train_lift.py. docs/methods.md describes the method.
"""
import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn
from torch.nn import functional

import fitting
import likeness_corpus
from likeness_analysis import FEATURES, STEPS
from likeness_scenes import scene

BATCH = 96


class Local(nn.Conv2d):
    def __init__(self, channels: int) -> None:
        super().__init__(channels, channels, 3, padding=1)

    def forward(self, x: Tensor) -> Tensor:
        return x + super().forward(x.relu())


class Likeness(nn.Module):
    """Gives the log odds that a patch holds an occurrence, and how its start and end differ from the template's."""

    def __init__(self) -> None:
        super().__init__()
        halving = lambda inputs, outputs: nn.Conv2d(inputs, outputs, 2, stride=2)
        self.body = nn.Sequential(halving(FEATURES, 24), Local(24), nn.ReLU(), halving(24, 40), Local(40), Local(40),
                                  nn.ReLU(), halving(40, 64), Local(64), Local(64), nn.ReLU())
        self.head = nn.Sequential(nn.Linear(STEPS // 8 * 64, 96), nn.ReLU(), nn.Linear(96, 3))

    def forward(self, features: Tensor) -> Tensor:
        return self.head(self.body(features.permute(0, 3, 1, 2)).mean(dim=3).transpose(1, 2).flatten(1))


def main() -> None:
    arguments = fitting.start(__doc__, 8000)
    material = likeness_corpus.prepare(arguments.folder)
    model = Likeness()

    def backward(random: Generator) -> np.ndarray:
        scenes = []
        while sum(len(one.right) for one in scenes) < BATCH:
            scenes += filter(None, [scene(random, *material)])
        features, right, extents, weights = (torch.from_numpy(np.concatenate(part)[:BATCH]) for part in zip(*scenes))
        outputs = model(features)
        misplaced = functional.smooth_l1_loss(outputs[:, 1:], extents, reduction="none", beta=0.1).sum(dim=1)
        losses = torch.stack([functional.binary_cross_entropy_with_logits(outputs[:, 0], right, weights), (misplaced * right).mean()])
        losses.sum().backward()
        return losses.detach().numpy()

    fitting.fit(model, backward, arguments)


if __name__ == "__main__":
    main()
