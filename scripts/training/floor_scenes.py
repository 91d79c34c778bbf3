"""Mixes sound and noise, and tabulates what each guess at the noise's level would cost."""
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy import ndimage

from corpus import Pool
from floor_analysis import BINS, SIZE, WIDTHS, band_means, features_of, spectra
from floor_corpus import FLOOR_RATE
from signals import colour, log_uniform, noise, rms

HERTZ = np.maximum(np.arange(BINS, dtype=np.float32), 0.7) * (FLOOR_RATE / SIZE)
PER_SECOND = 2 * FLOOR_RATE / SIZE
GUESSES = np.arange(-2.4, 0.7, 0.3)  # in bels against a cell's own level


class Scene(NamedTuple):
    features: np.ndarray  # for each step; the rest is for each window
    level: np.ndarray  # this and `noise` are in bels against the reference
    noise: np.ndarray
    share: np.ndarray  # of the noise in each cell's power
    errors: np.ndarray  # the energy of the error at each of the GUESSES
    wanted: np.ndarray  # the energy of the sound in each band


def power_of(cells: np.ndarray) -> np.ndarray:
    return cells.real ** 2 + cells.imag ** 2


def excerpt(random: Generator, pool: Pool, count: int) -> np.ndarray:
    x = pool.pick(random)
    x = np.resize(np.roll(x, -random.integers(max(len(x) - count, 1))), count)
    return x / rms(x)


def drift(random: Generator, shape: tuple[int, ...], seconds: float) -> np.ndarray:
    """Smooth along its first axis, and of unit deviation."""
    width = seconds * PER_SECOND / 2
    return ndimage.gaussian_filter1d(random.standard_normal(shape), width, axis=0) * np.sqrt(3.5 * width)


def tones(random: Generator, count: int) -> np.ndarray:
    """Test tones, drones and held chords."""
    t, x = np.arange(count, dtype=np.float32) / FLOOR_RATE, np.zeros(count, np.float32)
    for _ in range(random.integers(1, 5)):
        hertz, fall = log_uniform(random, 40, 3000), random.uniform(0.5, 2)
        begin = 0 if random.random() < 0.6 else random.integers(count // 2)
        for k in range(1, min(random.choice([1, 3, 10]), int(7000 / hertz)) + 1):
            x[begin:] += np.sin(np.float32(2 * np.pi * k * hertz) * t[begin:]) * np.float32(random.uniform(0.3, 1) / k ** fall)
    return x


def host(random: Generator, pools: dict[str, Pool], kind: str, count: int) -> np.ndarray:
    if kind == "speech" and random.random() < 0.3:  # a talker who hardly pauses
        cells = spectra(excerpt(random, pools[kind], 2 * count))
        levels = ndimage.maximum_filter1d(power_of(cells).sum(axis=1), random.integers(1, 4))
        cells = cells[levels >= 0.01 * levels.mean()]
        return np.resize(cells, (2 * count // SIZE - 1, BINS)) * colour(random, HERTZ, 2)
    x = tones(random, count) if kind == "tones" else excerpt(random, pools[kind], count)
    if kind == "speech" and random.random() < 0.03:
        x += excerpt(random, pools["music"], count) * log_uniform(random, 0.3, 1.2)
    if random.random() < 0.2:
        pause = int(random.uniform(0.1, 0.5) * count)
        x = np.roll(np.concatenate([x[pause:], np.zeros(pause, np.float32)]), random.choice([0, pause, random.integers(count)]))
    return spectra(x) * colour(random, HERTZ, 1.5)


def noise_colour(random: Generator) -> np.ndarray:
    """Hiss, or the falling spectrum of rooms, engines and wind."""
    if random.random() < 0.2:
        return HERTZ ** -np.float32(random.choice([0, 0, 0.5])) * colour(random, HERTZ, random.choice([0, 2]))
    gain = (1 + (HERTZ / log_uniform(random, 40, 2500)) ** 2) ** -np.float32(random.uniform(0.15, 0.9))
    gain *= (1 + (log_uniform(random, 12, 350) / HERTZ) ** 2) ** -np.float32(random.uniform(0.5, 1.5))
    ripple = np.interp(np.log2(HERTZ), np.linspace(3, 13, 60), random.normal(0, random.uniform(0, 2.5), 60))
    return gain * colour(random, HERTZ, random.uniform(1, 4)) * 10 ** (ripple / 20).astype(np.float32)


def background(random: Generator, pools: dict[str, Pool], count: int, under_speech: bool) -> np.ndarray:
    kind = random.choice(["steady", "gusty", "babble", "ambience"], p=[0.36, 0.28, 0.22, 0.14])
    cells = spectra(noise(random, count)) * noise_colour(random)
    cells /= np.sqrt(power_of(cells).mean())
    if kind == "gusty":
        levels = drift(random, (len(cells), 7), log_uniform(random, 0.15, 3)) * random.uniform(0, 3)
        levels += drift(random, (len(cells), 1), log_uniform(random, 0.2, 4)) * random.uniform(0, 3.5)
        levels += (random.random((len(cells), 1)) < 0.05) * random.uniform(0, 1.5) * np.arange(7)
        tents = np.maximum(0, 1 - np.abs((np.log2(HERTZ) - 3) * 0.6 - np.arange(7)[:, None]))
        cells *= 10 ** (levels @ tents / 20).astype(np.float32)
    elif kind != "steady":
        x = (sum(excerpt(random, pools["speech"], count) for _ in range(int(log_uniform(random, 3, 20)))) if kind == "babble"
             else excerpt(random, pools["ambiences"], count))
        other = spectra(x) * colour(random, HERTZ, 2)
        cells = cells * log_uniform(random, 0.03, 0.7) + other / np.sqrt(power_of(other).mean() + 1e-20)
    if random.random() < 0.3:  # the lines of a motor, which only under speech cannot be held notes
        phases = 2 * np.pi / FLOOR_RATE * np.arange(count, dtype=np.float32)
        pitches = [log_uniform(random, 30, 900 if k else 250) for k in range(random.integers(1, 6))]
        pitches += [pitches[0] * k + random.normal(0, 0.3) for k in random.integers(1, 6, random.integers(4))]
        lines = spectra(sum(np.sin(phases * np.float32(pitch)) * np.float32(log_uniform(random, 0.15, 1)) for pitch in pitches))
        cells += lines * (log_uniform(random, 0.2, 3 if under_speech else 0.8) / np.sqrt(power_of(lines).mean()))
    place = np.linspace(0, 1, len(cells))[:, None]
    change = random.choice(["none", "ramp", "step"], p=[0.6, 0.22, 0.18])
    course = {"none": 0 * place, "ramp": place * min(count / FLOOR_RATE / 6, 1), "step": place > random.random()}[change]
    return cells * 10 ** (course * random.uniform(-15, 15) / 20).astype(np.float32)


def scene(random: Generator, pools: dict[str, Pool], steps: int) -> Scene:
    count = (2 * steps + 1) * SIZE // 2
    kind = random.choice(["speech", "music", "soloists", "tones"], p=[0.54, 0.35, 0.09, 0.02])
    sound, added = host(random, pools, kind, count), background(random, pools, count, kind == "speech")
    clean = random.random() < (0.04 if kind == "speech" else 0.27)
    below = random.uniform(45, 70) if clean else random.triangular(*((-2, 4, 42) if kind == "speech" else (4, 15, 40)))
    below = random.uniform(-30, -5) if kind == "speech" and random.random() < 0.03 else below
    sound /= np.sqrt(power_of(sound).mean() + 1e-20)
    added *= 10 ** (-below / 20) / np.sqrt(power_of(added).mean())
    shared = np.ones((2 * steps, BINS), np.float32)
    if random.random() < 0.15:  # a fade
        shared *= np.minimum(np.arange(1, 2 * steps + 1) / random.uniform(1, 0.6 * steps), 1)[::random.choice([1, -1]), None]
    if random.random() < 0.15:  # a codec's limit
        shared *= np.clip((random.uniform(3400, 7000) - HERTZ) / 200, 1e-4, 1)
    sound, added = (sound * shared).astype(np.complex64), (added * shared).astype(np.complex64)
    mix = sound + added
    power = np.maximum(power_of(mix), np.float32(1e-24))
    features, reference = features_of(power)

    # The gain is a fit to that of the program's shrinkage, as a function of the power over that of the noise.
    own = band_means(power).astype(np.float32)
    relative = power / np.repeat(own * np.float32(1.25), WIDTHS, axis=1)
    kept = (mix * sound.conj()).real / power
    least = band_means(np.maximum(power_of(sound) - kept ** 2 * power, 0))
    errors = []
    for guess in GUESSES:
        ratio = relative * np.float32(10 ** -guess)
        errors.append((least + band_means(power * (ratio ** 2 / (ratio * (ratio + 1) + 9) - kept) ** 2)) * WIDTHS)
    noise_power, sound_power = (band_means(power_of(part)) for part in (added, sound))
    floor = np.log10(ndimage.convolve1d(noise_power, np.bartlett(11) / 5, axis=0) + 1e-24)
    reference = np.repeat(reference, 2, axis=0)
    parts = (np.log10(own) - reference, floor - reference, noise_power / (noise_power + sound_power + 1e-30),
             np.stack(errors, axis=-1), sound_power.sum(axis=0) * WIDTHS)
    return Scene(features, *(part.astype(np.float32) for part in parts))
