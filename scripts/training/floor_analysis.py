"""What the noise floor's network sees. core/features/denoise/floor_features.cpp computes the same."""
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft

SIZE = 1280
WINDOW = (np.sqrt(8 / 3 / SIZE) * np.sin(np.pi * np.arange(SIZE) / SIZE) ** 2).astype(np.float32)
BINS = SIZE // 2 + 1
FEATURES = 20
POOLED_BANDS = 32
BRIEF, SHORT, POOLED, LONG = 4, 15, 24, 47  # reaches, in steps


def band_edges(bins: int) -> np.ndarray:
    edges = [0]
    while edges[-1] < bins:
        width = max(2, edges[-1] // 6)
        edges.append(edges[-1] + width if edges[-1] + width + width // 2 <= bins else bins)
    return np.array(edges)


EDGES = band_edges(BINS)
WIDTHS = np.diff(EDGES)


def spectra(x: np.ndarray) -> np.ndarray:
    """Windows that overlap by half. Two of them make a step."""
    return fft.rfft(sliding_window_view(x, SIZE)[::SIZE // 2] * WINDOW)


def band_means(cells: np.ndarray) -> np.ndarray:
    return np.add.reduceat(cells, EDGES[:-1], axis=-1) / WIDTHS


def step_means(cells: np.ndarray) -> np.ndarray:
    return (cells[0::2] + cells[1::2]) / 2


def averaging(steps: int, before: int, after: int) -> np.ndarray:
    """The matrix that takes the mean over those of the steps around each that exist."""
    lag = np.arange(steps) - np.arange(steps)[:, None]
    inside = (lag >= -before) & (lag <= after)
    return inside / inside.sum(axis=1, keepdims=True)


def features_of(power: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The features and the reference level of each step and band. Levels are in bels."""
    power = np.maximum(power, np.float32(1e-24))
    cells = np.log10(power)
    halves = band_means(power)
    level, geometric = np.log10(step_means(halves)), step_means(band_means(cells))
    changes = band_means(np.abs(cells[2:] - cells[:-2]))
    flicker = step_means(np.concatenate([changes[:2], changes]))
    steps = len(level)

    def mean(values: np.ndarray, before: int, after: int) -> np.ndarray:
        return averaging(steps, before, after) @ values

    def soft_minimum(values: np.ndarray, before: int, after: int) -> np.ndarray:
        return np.log10(mean(100.0 ** -values, before, after)) / -2

    def weighted(values: np.ndarray, weights: np.ndarray, reach: int) -> np.ndarray:
        return mean(weights * values, reach, reach) / mean(weights, reach, reach)

    minima = [soft_minimum(level, *reach) for reach in ((SHORT, 0), (0, SHORT), (LONG, 0), (0, LONG))]
    reference = sum(minima) / 4
    activity = np.clip(level - reference, 0, 3)[:, :POOLED_BANDS].mean(axis=1, keepdims=True)
    loudness = np.log10(mean((10 ** level * WIDTHS)[:, :POOLED_BANDS].sum(axis=1, keepdims=True), LONG, LONG))
    beside = np.pad(reference, ((0, 0), (1, 1)), "edge")
    levels = [*minima, soft_minimum(level, BRIEF, BRIEF), soft_minimum(geometric, SHORT, SHORT), mean(level, SHORT, SHORT),
              weighted(level, 1000.0 ** -activity, POOLED), np.log10(halves[0::2]), np.log10(halves[1::2]),
              beside[:, :-2], beside[:, 2:]]
    others = [4 * (geometric - level) + 1, 4 * flicker - 2.4,
              8 * weighted(geometric - level, 10 ** -level, LONG) + 2, 8 * weighted(flicker, 10 ** -level, LONG) - 4.8,
              (reference + np.log10(WIDTHS) - loudness) / 2 + 1.5,
              np.minimum(np.arange(len(WIDTHS)) / POOLED_BANDS, 1) * 2 - 1,
              (averaging(steps, LONG, LONG) > 0).sum(axis=1, keepdims=True) / LONG - 1, activity - 1]
    planes = np.broadcast_arrays(*(plane - reference for plane in levels), *others)
    return np.clip(np.stack(planes, axis=-1), -4, 4).astype(np.float32), reference
