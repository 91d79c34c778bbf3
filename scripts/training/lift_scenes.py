"""Random training scenes: an intrusion over a host, the region that a user might draw, and the surroundings."""
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy import fft, ndimage

from lift_analysis import EXEMPLARS, LONG, LONG_EDGES, Map, long_features
from corpus import Pool
from signals import RATE, Sound, at_speed, faded, log_uniform, noise, recorded, rms, room

HOP = LONG // 4
WINDOW = (np.sqrt(8 / 3 / LONG) * np.sin(np.pi * np.arange(LONG) / LONG) ** 2).astype(np.float32)
BAND_HERTZ = (LONG_EDGES - 0.5) * RATE / LONG
SURROUNDINGS = 5 * RATE


class Scene(NamedTuple):
    """Step n of the long frame covers the samples from n * HOP on. All is scaled to the level in the region."""
    mixture: Sound
    foreign: Sound
    features: NDArray[np.float32]
    region: Map  # on the long frame's bands, at the short frame's steps
    hints: Map
    surroundings: Map


def band_magnitudes(x: Sound, starts: NDArray[np.int64]) -> Map:
    spectra = fft.rfft(np.lib.stride_tricks.sliding_window_view(x, LONG)[starts] * WINDOW)[:, :-1]
    return np.sqrt(np.add.reduceat(spectra.real ** 2 + spectra.imag ** 2, LONG_EDGES[:-1], axis=1))


def between(energy: NDArray[np.float32], share: float) -> tuple[int, int]:
    """The indices that leave `share` of the energy out at either end."""
    total = np.cumsum(energy, dtype=np.float64)
    return int(np.searchsorted(total, share * total[-1])), int(np.searchsorted(total, (1 - share) * total[-1]))


def intrusion(random: Generator, pools: dict[str, Pool]) -> Sound:
    name = random.choice(["synthetic", "effects", "cries", "hosts"], p=[0.57, 0.3, 0.09, 0.04])
    x = pools[name].pick(random)
    longest = int(random.uniform(0.4, 2.6) * RATE)
    if len(x) > longest:
        x = faded(x[random.integers(len(x) - longest) * (random.random() < 0.5):][:longest], 0.005, 0.01)
    if name != "synthetic":
        x = at_speed(x, log_uniform(random, 0.75, 1.7) * {"cries": 0.8, "hosts": 1.4}.get(name, 1))
        if len(x) < RATE // 2 and random.random() < 0.4:
            gaps = (np.zeros(int(random.uniform(0, 0.3) * RATE), np.float32) for _ in range(random.integers(2, 5)))
            x = np.concatenate([part for gap in gaps for part in (at_speed(x, random.uniform(0.93, 1.07)), gap)])
    x = recorded(random, x, 3, room(random, (-10, 15)) if random.random() < 0.45 else None)
    x = x[:int(3.6 * RATE)]
    if random.random() < 0.35:  # the clatter, wind or breath that comes with a real sound
        bed = faded(recorded(random, noise(random, len(x)), 7)[:len(x)], 0.005, log_uniform(random, 0.005, 0.5))
        x = x + bed * (rms(x) / rms(bed) * log_uniform(random, 0.03, 0.5))
    return x


def drawn_region(random: Generator, power: Map, times: NDArray[np.float32], span: tuple[float, float]) -> Map:
    """A box or a brush stroke over `span`, for an intrusion of this `power` in the long frame."""
    during = ((times > span[0]) & (times < span[1]))[:, None]
    if random.random() < 0.2:
        order = np.sort(power[::2, ::2], axis=None)
        least = order[np.searchsorted(np.cumsum(order), log_uniform(random, 0.002, 0.05) * order.sum())]
        covered = ndimage.maximum_filter(power >= least, (int(random.integers(2, 10)), int(random.integers(5, 40))))
        soft = ndimage.uniform_filter(covered.astype(np.float32), (1, int(random.integers(1, 8))))
        return np.repeat(np.clip(soft, 0, 1), 4, axis=0)[np.clip(np.arange(len(times)) - 5, 0, 4 * len(soft) - 1)] * during
    first, last = between(power.sum(axis=0), log_uniform(random, 0.0005, 0.02))
    low = BAND_HERTZ[first] * random.uniform(0.5, 0.97) * (random.random() < 0.85)
    high = BAND_HERTZ[last + 1] / random.uniform(0.5, 0.97) if random.random() < 0.85 else RATE
    if random.random() < 0.08:
        low, high = 0, RATE
    return (during & (BAND_HERTZ[1:] > low - 10) & (BAND_HERTZ[:-1] < high + 10)).astype(np.float32)


def drawn_hints(random: Generator, foreign_share: Map, magnitudes: Map, region: Map) -> Map:
    """Dabs of "take more" (1) and "keep this" (-1), each on what is mainly the one or the other."""
    hints = np.zeros_like(region)
    odds = (magnitudes * region).ravel().astype(np.float64) + 1e-9
    for place in random.choice(len(odds), random.integers(1, 7), p=odds / odds.sum()):
        step, band = divmod(place, region.shape[1])
        steps, bands = random.integers(1, 10), random.integers(2, 16)
        dab = np.s_[max(step - steps, 0):step + steps, max(band - bands, 0):band + bands]
        share = np.average(foreign_share[dab], weights=magnitudes[dab] ** 2 + 1e-12)
        hints[dab] = 1 if share > 0.7 else -1 if share < 0.3 else hints[dab]
    return hints * region


def exemplar_starts(random: Generator, length: int, span: tuple[int, int]) -> NDArray[np.int64]:
    """Evenly spread windows beside the region. At times there are few, or they lie on one side."""
    reach = [SURROUNDINGS, SURROUNDINGS]
    for side in (0, 1):
        reach[side] *= log_uniform(random, 0.02, 1) if random.random() < 0.15 else 1
    starts = np.r_[np.arange(max(span[0] - int(reach[0]) - LONG, 0), span[0] - LONG, HOP),
                   np.arange(span[1], min(span[1] + int(reach[1]), length - LONG), HOP)]
    return starts[np.linspace(0, len(starts) - 1, min(EXEMPLARS, len(starts))).astype(int)]


def recurrences(random: Generator, sound: Sound, length: int, span: tuple[int, int]) -> Sound:
    """The same sound again outside `span`, as when a phone rings on or a dog barks twice."""
    out = np.zeros(length, np.float32)
    for _ in range(random.integers(1, 4)):
        again = at_speed(sound, random.normal(1, 0.02)) if random.random() < 0.5 else sound
        gap = int(log_uniform(random, 0.1, 4) * RATE)
        start = span[1] + gap if random.random() < 0.5 else span[0] - gap - len(again)
        if 0 <= start <= length - len(again):
            out[start:start + len(again)] += again * min(10 ** (random.normal(-3, 8) / 20), 1.5)
    return out


def scene(random: Generator, pools: dict[str, Pool]) -> Scene:
    host, sound = pools["hosts"].pick(random), intrusion(random, pools)
    start = int(random.uniform(0.25, 0.75) * (len(host) - len(sound)))
    first, last = between(sound ** 2, log_uniform(random, 0.0003, 0.01))
    span = (start + first - int(log_uniform(random, 0.01, 0.25) * RATE),
            start + last + int(log_uniform(random, 0.01, 0.25) * RATE))
    beneath = max(rms(host[span[0]:span[1]]), 0.1 * rms(host))
    decibels = random.normal(-1, 6.5) if random.random() < 0.97 else -60
    foreign = np.zeros_like(host)
    foreign[start:start + len(sound)] = sound * (beneath / rms(sound) * np.sqrt((span[1] - span[0]) / len(sound))
                                                 * 10 ** (decibels / 20))
    if random.random() < 0.16:
        host = host + recurrences(random, foreign[start:start + len(sound)], len(host), span)
    mixture = host + foreign
    if random.random() < 0.04:  # only a part is covered, and the rest is to stay
        middle = int(np.interp(random.uniform(0.3, 0.7), [0, 1], span))
        span = (span[0], middle) if random.random() < 0.5 else (middle, span[1])
        foreign[:span[0]] = foreign[span[1]:] = 0

    # A long region is seen in part, as it is when the program works through it in pieces.
    begin = span[0] - LONG // 2 - int(random.integers(5, 12)) * HOP
    steps = -(-(span[1] + 3 * HOP - begin) // (8 * HOP)) * 8
    if steps > (most := int(random.choice([64, 80, 96, 128]))):
        begin, steps = begin + int(random.choice([0, 1, random.random()]) * (steps - most)) * HOP, most
    starts, piece = begin + HOP * np.arange(steps), slice(begin, begin + (steps + 3) * HOP)

    magnitudes, foreign_power = band_magnitudes(mixture, starts), band_magnitudes(foreign, starts) ** 2 + 1e-30
    times = begin + (np.arange(4 * steps + 8, dtype=np.float32) + 2) * (HOP // 4)
    region = drawn_region(random, foreign_power, times, span)
    long_region = ndimage.maximum_filter1d(region, 9, axis=0)[6::4][:steps]
    scale = np.float32(1 / np.sqrt(np.average(magnitudes ** 2, weights=long_region + 1e-9) + 1e-20))
    hints = np.zeros_like(long_region)
    if random.random() < 0.12:
        hints = drawn_hints(random, np.minimum(foreign_power / (magnitudes ** 2 + 1e-30), 1), magnitudes, long_region)
    exemplars = band_magnitudes(mixture, exemplar_starts(random, len(host), span)) * scale
    return Scene(mixture[piece] * scale, foreign[piece] * scale,
                 long_features(magnitudes * scale, exemplars, long_region, hints), region, hints,
                 np.square(exemplars).mean(axis=0))
