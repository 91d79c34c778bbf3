"""Small pieces of signal processing that the corpus and the scenes share. Sound is mono float32 at RATE."""
import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy import fft

RATE = 44100
Sound = NDArray[np.float32]


def log_uniform(random: Generator, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def rms(x: Sound) -> float:
    return float(np.sqrt(np.dot(x, x) / max(len(x), 1)) + 1e-12)


def noise(random: Generator, count: int) -> Sound:
    return random.standard_normal(count, dtype=np.float32)


def times(count: int) -> Sound:
    return np.arange(count, dtype=np.float32) / RATE


def wander(random: Generator, count: int, per_second: float) -> Sound:
    """Noise of about unit deviation that takes `per_second` new values a second."""
    knots = random.standard_normal(int(count / RATE * per_second) + 4)
    fine = fft.irfft(fft.rfft(knots), 8 * len(knots)) * 8
    return np.interp(np.arange(count) * (8 * per_second / RATE), np.arange(len(fine)), fine).astype(np.float32)


def at_speed(x: Sound, speed: float) -> Sound:
    """`x` played about `speed` times as fast."""
    size = fft.next_fast_len(len(x) + 64, real=True)
    new_size = fft.next_fast_len(int(size / speed), real=True)
    return fft.irfft(fft.rfft(x, size), new_size)[:max(len(x) * new_size // size, 1)]


def colour(random: Generator, hertz: Sound, decibels: float) -> Sound:
    """A random smooth gain at each frequency: a tilt, and a ripple with a deviation of `decibels`."""
    octaves = np.linspace(4, 14.5, int(random.integers(5, 20)))
    levels = decibels * (random.standard_normal(len(octaves)) + random.normal(0, 0.4) * (octaves - 10))
    return (10 ** (np.interp(hertz, 2 ** octaves, levels) / 20)).astype(np.float32)


def resonances(random: Generator, hertz: Sound, low: float, high: float) -> Sound:
    """The gain of a few formants between `low` and `high`."""
    gain = np.zeros_like(hertz)
    for centre in np.sort([log_uniform(random, low, high) for _ in range(random.integers(1, 6))]):
        sharpness = log_uniform(random, 1.5, 12) * (hertz / centre - centre / (hertz + 1))
        gain += log_uniform(random, 0.15, 1) / np.sqrt(1 + sharpness.astype(np.float32) ** 2) ** random.uniform(1, 1.8)
    return gain


def frequencies(size: int) -> Sound:
    return np.arange(size // 2 + 1, dtype=np.float32) * (RATE / size)


def through_formants(random: Generator, x: Sound, low: float, high: float) -> Sound:
    size = fft.next_fast_len(len(x) + 1024, real=True)
    return fft.irfft(fft.rfft(x, size) * resonances(random, frequencies(size), low, high), size)[:len(x)]


def room(random: Generator, direct_db: tuple[float, float]) -> Sound:
    """An impulse response: the direct sound, `direct_db` above a few echoes and a tail whose highs die first."""
    decay = log_uniform(random, 0.15, 2.2)
    t = times(int(min(0.7 * decay, 1) * RATE))
    white = noise(random, len(t))
    dull = np.convolve(white, np.full(6, 0.4, np.float32), "same")
    tail = dull * np.exp(-6.9 / decay * t) + white * np.exp(-6.9 / decay * random.uniform(1.2, 3) * t)
    tail[:int(random.uniform(0.001, 0.02) * RATE)] = 0
    tail[random.integers(60, 2000, 6)] += noise(random, 6) * 12
    tail *= 10 ** (-random.uniform(*direct_db) / 20) / np.linalg.norm(tail)
    tail[0] = 1
    return tail


def recorded(random: Generator, x: Sound, decibels: float, response: Sound | None = None) -> Sound:
    """`x` through a room, if there is one, and a microphone of random colour and bandwidth."""
    count = len(x) + (0 if response is None else len(response))
    size = fft.next_fast_len(count + 256, real=True)
    hertz = frequencies(size)
    spectrum = fft.rfft(x, size) * colour(random, hertz, decibels)
    spectrum *= hertz ** 2 / (hertz ** 2 + log_uniform(random, 15, 120) ** 2)
    if random.random() < 0.3:
        spectrum *= np.clip((random.choice([5500, 8000, 11000, 16000]) - hertz) / 300, 0, 1)
    if response is not None:
        spectrum *= fft.rfft(response, size)
    return fft.irfft(spectrum, size)[:count].astype(np.float32)


def faded(x: Sound, rise: float, fall: float) -> Sound:
    t = times(len(x))
    return x * np.minimum(np.minimum(t / rise, t[::-1] / fall), 1)
