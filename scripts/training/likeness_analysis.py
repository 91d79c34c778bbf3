"""What the likeness network sees. core/features/templates/coarse_*.cpp compute the same: change both or neither.

A picture is power in [steps, bands].
"""
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

Picture = NDArray[np.float32]

BANDS, STEPS, LEAD, BODY = 48, 32, 5, 22
WINDOW, SHORTEST_STEP = 0.032, 0.008
FEATURES = 16
POSES = [(length, shift) for length in (1, 0.75, 1.33) for shift in (0, -1.5, 1.5)]
APART, STEPS_FOR_EACH, FEWEST, LEAST_CORRELATION = 5, 48, 12, 0.04


def warped_hertz(hertz: NDArray | float) -> NDArray:
    """The place among the bands, which are triangles that reach to their neighbours' middles."""
    low, high = np.log(1 + 30 / 400), np.log(1 + 14000 / 400)
    return (np.log(1 + hertz / 400) - low) / (high - low) * (BANDS + 1) - 1


def sampled(picture: Picture, places: NDArray, axis: int) -> Picture:
    """Linear interpolation, which holds the value at each end."""
    places = np.clip(places, 0, picture.shape[axis] - 1)
    below = np.minimum(places.astype(int), max(picture.shape[axis] - 2, 0))
    share = np.expand_dims(places - below, 1 - axis).astype(np.float32)
    return picture.take(below, axis) * (1 - share) + picture.take(below + 1, axis, mode="clip") * share


class Proposal(NamedTuple):
    step: int  # of the patch's first
    correlation: float


class Stretch:
    """Some seconds of a recording, and a template's patch drawn against them. `known` is 1 in the template's bands."""

    def __init__(self, picture: Picture, template: Picture, known: Picture, same_level: bool) -> None:
        self.floor = 1e-5 * picture.mean() + 1e-20
        low, usual, high = np.sort(picture, axis=0)[[int(share * (len(picture) - 1)) for share in (0.3, 0.8, 0.97)]] + self.floor
        self.usual = np.exp(ndimage.gaussian_filter1d(np.log(usual), 1.5, mode="nearest"))
        self.spread = np.log(np.stack([low, high]) / self.usual) / 4
        self.known, self.same_level = known, same_level

        # The template is drawn near the level of the stretch.
        excess = template.sum(axis=1).max() / ((picture @ known).mean() + self.floor) + 1e-20
        self.scale = (np.clip(excess, 0.1, 300) if same_level else 12) / excess
        self.template = template * np.float32(self.scale)

        levels = self.levels(picture)
        self.mean = levels.mean(axis=0)
        values, vectors = np.linalg.eigh((levels - self.mean).T @ (levels - self.mean) / len(levels))
        self.whitening = (vectors * (np.maximum(values, 0) + 2 * values.sum() / known.sum() + 1e-3) ** -0.5) @ vectors.T
        self.picture = np.pad(picture, ((2 * LEAD, STEPS), (0, 0)))
        self.white = self.whitened(self.picture)

    def levels(self, picture: Picture) -> Picture:
        return np.log1p(picture / self.usual) * self.known

    def whitened(self, picture: Picture) -> Picture:
        return (self.levels(picture) - self.mean) @ self.whitening

    def proposals(self, body: float) -> list[Proposal]:
        """The best peaks of the whitened correlation, over some lengths and pitches."""
        count = len(self.white) - STEPS + 1
        energy = np.r_[0, np.cumsum(np.square(self.white).sum(axis=1), dtype=np.float64)]
        best = np.zeros(count)
        for length, shift in POSES:
            steps = np.arange(LEAD - 2, min(LEAD + int(body * length) + 3, STEPS))
            kernel = self.whitened(sampled(sampled(self.template, LEAD + (steps - LEAD) / length, 0), np.arange(BANDS) - shift, 1))
            products = kernel @ self.white.T
            total = sum(products[i, step:step + count] for i, step in enumerate(steps))
            own = np.linalg.norm(kernel) + 1e-6
            seen = np.sqrt(energy[steps[-1] + 1:][:count] - energy[steps[0]:][:count]) + 1e-6
            best = np.maximum(best, total / (own * np.sqrt(seen * np.maximum(seen, own))) * (1 if (length, shift) == (1, 0) else 0.95))
        peaks = np.flatnonzero((best == ndimage.maximum_filter1d(best, 2 * APART + 1)) & (best > LEAST_CORRELATION))
        return [Proposal(i - 2 * LEAD, best[i]) for i in peaks[np.argsort(-best[peaks])][:FEWEST + count // STEPS_FOR_EACH]]

    def features(self, proposals: list[Proposal]) -> NDArray[np.float32]:
        steps = np.array([proposal.step for proposal in proposals])[:, None] + 2 * LEAD + np.arange(STEPS)
        patches, white, template = self.picture[steps], self.white[steps], self.template
        share = template / (template + self.usual)
        gain = ((patches * share).sum(axis=(1, 2), keepdims=True) + self.floor) / ((template * share).sum() + self.floor)
        level = lambda power: np.maximum(np.log((power + self.floor) / self.usual) / 4, -2)
        shape = lambda power: np.log(power / (template.max() + self.floor) + 1e-4) / 4.6 + 1
        heard, wanted, kernel = level(patches), level(gain * template), self.whitened(template)
        out = np.empty((*patches.shape, FEATURES), np.float32)
        for i, value in enumerate([
                heard, wanted, shape(template), shape(patches / gain), white / 2, kernel / 2, np.tanh(white * kernel / 4),
                np.maximum(np.minimum(heard, wanted), 0), *self.spread, np.linspace(-1, 1, BANDS),
                np.linspace(-1, 1, STEPS)[:, None], self.known, np.tanh(np.log(gain * self.scale) / 3) * self.same_level,
                self.same_level, 3 * np.array([proposal.correlation for proposal in proposals])[:, None, None]]):
            out[..., i] = value
        return out
