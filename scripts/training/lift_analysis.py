"""The frames, the bands and the factorisation, as core/features/lift computes them."""
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Map = NDArray[np.float32]  # [steps, bands]

LONG, SHORT = 4096, 1024
# How many bands there are of each width in bins. The short frame has a quarter as many of each.
BAND_RUNS = [(128, 1), (64, 2), (64, 4), (32, 12), (32, 36)]
LONG_WIDTHS = np.repeat([width for _, width in BAND_RUNS], [count for count, _ in BAND_RUNS])
SHORT_WIDTHS = LONG_WIDTHS[::4]
LONG_EDGES = np.r_[0, np.cumsum(LONG_WIDTHS)]
EXEMPLARS = 112
FREE_SPECTRA = 8
ROUNDS = 20
OUTSIDE_ROUNDS = 8
# Magnitudes are factorised at this power.
EXPONENT = 1.5
# The cost of using an exemplar, against the mean exemplar's sum, and that of a free spectrum, against its own.
EXEMPLAR_PENALTY = 0.03
FREE_PENALTY = 0.4
INSIDE_WEIGHT = 0.02
FLOOR = 1e-3
TINY = FLOOR ** EXPONENT


class Factors(NamedTuple):
    kept: Map
    foreign: Map
    continued: Map


def fit_outside(cells: Map, exemplars: Map, region: Map, penalty: float) -> Map:
    """What the exemplars make of each step when they are fitted mainly to what lies outside the region."""
    weights = 1 - (1 - INSIDE_WEIGHT) * region
    gains = np.full((len(cells), len(exemplars)), 1 / len(exemplars), np.float32)
    totals = weights @ exemplars.T + penalty * weights.mean(axis=1, keepdims=True)
    weighted = weights * cells
    for _ in range(OUTSIDE_ROUNDS):
        gains *= (weighted / (gains @ exemplars + TINY)) @ exemplars.T / totals
    return gains @ exemplars


def factorise(cells: Map, exemplars: Map, region: Map) -> Factors:
    """Semi-supervised NMF with the Kullback-Leibler cost: the exemplars are fixed, and free spectra sound in the region."""
    penalty = EXEMPLAR_PENALTY * float(exemplars.sum(axis=1).mean()) + TINY

    # Each free spectrum starts as the excess over the surroundings in its own share of the region's time.
    excess = region * (np.maximum(cells - exemplars.max(axis=0), 0) + 0.01 * cells)
    amounts = excess.sum(axis=1) + 1e-6
    places = (np.cumsum(amounts) - amounts / 2) / amounts.sum() * FREE_SPECTRA - 0.5
    shares = np.maximum(1 - np.abs(places[:, None] - np.arange(FREE_SPECTRA, dtype=np.float32)), 0) + 0.2
    spectra = shares.T @ excess + 1e-6
    spectra /= spectra.sum(axis=1, keepdims=True)
    activations = shares * amounts[:, None]

    gains = np.full((len(cells), len(exemplars)), 1 / len(exemplars), np.float32)
    totals = exemplars.sum(axis=1) + penalty
    for _ in range(ROUNDS):
        ratio = cells / (gains @ exemplars + region * (activations @ spectra) + TINY)
        inside = ratio * region / (1 + FREE_PENALTY)
        gains *= ratio @ exemplars.T / totals
        activations, spectra = (activations * (inside @ spectra.T) / (region @ spectra.T + 1e-6),
                                spectra * np.sqrt(activations.T @ inside / (activations.T @ region + 1e-6)))
    return Factors(gains @ exemplars, region * (activations @ spectra), fit_outside(cells, exemplars, region, penalty))


def level(magnitudes: Map) -> Map:
    return np.log(magnitudes + FLOOR)


def long_features(magnitudes: Map, exemplars: Map, region: Map, hints: Map) -> NDArray[np.float32]:
    """[steps, bands, features]. The first is a quarter of the factorisation's log ratio of foreign to kept power."""
    factors = factorise(magnitudes * np.sqrt(magnitudes), exemplars * np.sqrt(exemplars), region * (1 + np.minimum(hints, 0)))
    kept, foreign, continued = (np.log(factor + TINY) / EXPONENT for factor in factors)
    own = level(magnitudes)
    others = [kept, foreign, continued, level(np.sqrt(np.square(exemplars).mean(axis=0))), level(exemplars.max(axis=0)),
              level(np.sort(exemplars, axis=0)[len(exemplars) // 4])]
    return np.stack(np.broadcast_arrays(
        (foreign - kept) / 2, own / 3 + 0.7, *((other - own) / 2 for other in others), np.sqrt(magnitudes) / 2, region,
        hints, np.linspace(-1, 1, magnitudes.shape[1], dtype=np.float32)), axis=-1)
