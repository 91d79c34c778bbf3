"""Synthetic intrusions and solo instruments, for the kinds of sound that the games' recordings have too few of."""
from collections.abc import Callable

import numpy as np
from numpy.random import Generator
from scipy import ndimage, signal

from signals import RATE, Sound, faded, log_uniform, noise, resonances, rms, through_formants, times, wander


def phase_of(hertz: Sound) -> Sound:
    return (2 * np.pi * (np.cumsum(hertz, dtype=np.float64) / RATE % 1)).astype(np.float32)


def harmonics(random: Generator, hertz: Sound, gain: Callable[[int, Sound], Sound | float], most: int) -> Sound:
    """A periodic sound of pitch `hertz`, whose harmonic k has the amplitude `gain(k, its frequencies)`."""
    phase = phase_of(hertz)
    out = np.zeros(len(hertz), np.float32)
    for k in range(1, max(1, min(most, int(18000 / hertz.max()))) + 1):
        out += gain(k, k * hertz) * np.sin(k * phase + random.uniform(0, 7))
    return out


def voiced(random: Generator, hertz: Sound, low: float, high: float) -> Sound:
    """Harmonics through formants between `low` and `high`."""
    table = resonances(random, np.arange(4096, dtype=np.float32) * 5, low, high)
    slope = random.uniform(0, 1)
    return harmonics(random, hertz, lambda k, f: table.take((f * 0.2).astype(np.int32), mode="clip") / k ** slope, 24)


def melody(random: Generator, count: int, note: float, leap: float, slide: float) -> Sound:
    """Octaves about 0: notes of about `note` seconds, `leap` semitones apart, joined in `slide` seconds."""
    lengths = (note * RATE * random.choice([0.5, 1, 1, 2, 3], int(2 * count / RATE / note) + 2)).astype(int)
    pitches = np.round(signal.lfilter([leap], [1, -0.7], random.standard_normal(len(lengths)))) / 12
    steps = np.repeat(pitches, lengths + 1)[:count].astype(np.float32)
    width = int(slide * RATE) + 1
    return ndimage.uniform_filter1d(ndimage.uniform_filter1d(steps, width), width)


def contour(random: Generator, count: int) -> Sound:
    """The course of a pitch in octaves about 0: steady, a tune, a drift, a sweep, a siren's cycle or a trill."""
    t = times(count)
    kind = max(random.integers(-1, 7), 0)
    if kind == 0:
        octaves = np.zeros(count, np.float32)
    elif kind == 1:
        octaves = melody(random, count, log_uniform(random, 0.1, 0.6), 2.5, log_uniform(random, 0.005, 0.08))
    elif kind == 2:
        octaves = log_uniform(random, 0.01, 0.35) * wander(random, count, log_uniform(random, 1, 10))
    elif kind == 3:
        octaves = random.normal(0, 0.6) * ((t / t[-1]) ** log_uniform(random, 0.3, 3) - 0.5)
    elif kind == 4:
        cycle = signal.sawtooth(2 * np.pi * log_uniform(random, 0.15, 7) * t + random.uniform(0, 7), random.random())
        octaves = random.uniform(0.15, 0.6) * np.sin(1.2 * cycle)
    elif kind == 5:
        swing = np.sin(2 * np.pi * log_uniform(random, 1.5, 40) * t)
        octaves = log_uniform(random, 0.02, 0.25) * np.tanh(log_uniform(random, 1, 30) * swing)
    else:
        octaves = random.uniform(-0.2, 0.7) * (np.abs(np.sin(np.pi * t / t[-1])) ** random.uniform(0.3, 1) - 0.7)
    if random.random() < 0.35:
        octaves = octaves + log_uniform(random, 0.003, 0.05) * np.sin(2 * np.pi * random.uniform(4, 9) * t)
    if random.random() < 0.8:
        octaves = octaves + log_uniform(random, 0.0004, 0.012) * wander(random, count, log_uniform(random, 15, 200))
    return np.clip(octaves, -1.2, 1.2).astype(np.float32)


def swelling(random: Generator, count: int) -> Sound:
    """An envelope that wavers, and may pause or pulse."""
    decibels = log_uniform(random, 0.2, 7) * wander(random, count, log_uniform(random, 1.5, 15))
    decibels += log_uniform(random, 0.05, 2.5) * wander(random, count, log_uniform(random, 20, 150))
    level = 10 ** (decibels / 20)
    if random.random() < 0.35:
        level *= np.clip(4 * (wander(random, count, log_uniform(random, 3, 12)) + 0.8), 0, 1)
    elif random.random() < 0.25:
        level *= np.clip(10 * np.sin(2 * np.pi * log_uniform(random, 1, 25) * times(count)) + 3, 0, 1)
    return faded(level, log_uniform(random, 0.003, 0.15), log_uniform(random, 0.003, 0.2))


def struck(random: Generator, count: int) -> Sound:
    """An envelope that rises at once and dies away."""
    t = times(count)
    return faded(np.exp(-random.uniform(1, 6) * t / t[-1]), log_uniform(random, 0.001, 0.04), 0.3 * float(t[-1]))


def series(random: Generator, count: int, period: float, event: Callable[[], Sound]) -> Sound:
    """Events about `period` seconds apart, for `count` samples."""
    out = np.zeros(count + 4 * RATE, np.float32)
    at, end, unevenness = 0, 1, log_uniform(random, 0.02, 0.5)
    while at < count:
        sound = event()[:3 * RATE]
        out[at:at + len(sound)] += sound * np.exp(random.normal(0, 0.3))
        end = max(end, at + len(sound))
        at += int(period * RATE * np.exp(random.normal(0, unevenness))) + 1
    return out[:end]


def whistle(random: Generator, count: int) -> Sound:
    hertz = log_uniform(random, 500, 4500) * 2 ** contour(random, count)
    overtones = log_uniform(random, 0.003, 0.5)
    tone = harmonics(random, hertz, lambda k, _: 1 if k == 1 else overtones * random.random() ** 2 * 2 / k, 7)
    skirt = wander(random, count, log_uniform(random, 60, 900)) * np.sin(phase_of(hertz) + 1)
    breath = through_formants(random, noise(random, count), 800, 8000)
    return swelling(random, count) * (tone + log_uniform(random, 0.005, 0.4) * skirt
                                      + log_uniform(random, 0.002, 0.12) * breath / rms(breath))


def call(random: Generator, count: int) -> Sound:
    """A horn, siren, cry or squeal."""
    def note(hertz: Sound) -> Sound:
        if random.random() < 0.45:
            return voiced(random, hertz, 0.8 * pitch, 4500)
        slope, even, spread = random.uniform(0.3, 2), random.choice([1, 1, 0.15]), random.uniform(0.2, 1.2)
        return harmonics(random, hertz, lambda k, _: (1 if k % 2 else even) * np.exp(random.normal(0, spread)) / k ** slope, 24)

    pitch = log_uniform(random, 190, 1300)
    hertz = pitch * 2 ** contour(random, count)
    out = note(hertz)
    if random.random() < 0.2:
        other = note(hertz * random.uniform(1.1, 1.5))
        out += other * (rms(out) / rms(other))
    if random.random() < 0.5:
        out *= 1 + log_uniform(random, 0.03, 0.7) * wander(random, count, log_uniform(random, 100, 800))
    return out * swelling(random, count)


def bird(random: Generator, count: int) -> Sound:
    def phrase(length: int) -> Sound:
        seconds = log_uniform(random, 0.02, 0.3)
        size = int(seconds * RATE)
        hertz = pitch * 2 ** (random.normal(0, 0.2) + random.normal(0, 0.6) * np.linspace(-0.5, 0.5, size)
                              + 0.6 * contour(random, size)).astype(np.float32)
        level = faded(swelling(random, size), seconds / 4, seconds / 4)
        return series(random, length, seconds * random.uniform(1.05, 2.5), lambda: level * harmonics(
            random, np.minimum(hertz * random.normal(1, 0.02), 12000), lambda k, _: 0.05 ** (k - 1), 2))

    pitch = log_uniform(random, 2000, 6500)
    parts = int(random.integers(1, 4))
    return np.concatenate([phrase(count // parts) for _ in range(parts)])


def modes(random: Generator, low: float, high: float, decay: float, number: int) -> Sound:
    """The impulse response of a body whose lowest mode takes about `decay` seconds to fall by 60 dB."""
    t = times(int(min(decay, 1.5) * RATE) + 64)
    out = np.zeros(len(t), np.float32)
    for _ in range(number):
        hertz = log_uniform(random, low, min(high, 16000))
        damping = 6.9 / decay * (hertz / low) ** 0.4 * random.uniform(0.8, 1.6)
        out += random.normal() * (low / hertz) ** 0.4 * np.exp(-damping * t) * np.sin(2 * np.pi * hertz * t)
    return out


def pulses(random: Generator, per_second: Sound, unevenness: float) -> Sound:
    turns = np.floor(np.cumsum(per_second / RATE * np.exp(unevenness * wander(random, len(per_second), 60))))
    train = np.diff(turns, prepend=-1).astype(np.float32)
    return train * np.exp(unevenness * noise(random, len(train)))


def bell(random: Generator, count: int) -> Sound:
    """A telephone's bell, a chime or a clink."""
    low = log_uniform(random, 300, 3000)
    body = modes(random, low, 12 * low, log_uniform(random, 0.3, 4), int(random.integers(3, 16)))
    rate = log_uniform(random, 10, 45) if random.random() < 0.6 else log_uniform(random, 0.5, 5)
    return signal.fftconvolve(pulses(random, np.full(count, rate), 0.2), faded(body, 1e-4, 0.1))


def knocks(random: Generator, count: int) -> Sound:
    low = log_uniform(random, 50, 600)
    body = modes(random, low, low * log_uniform(random, 3, 40), log_uniform(random, 0.04, 0.4), 30)
    blow = lambda: noise(random, 300) * np.exp(-np.arange(300) / log_uniform(random, 3, 60)) * 0.3 + np.eye(1, 300)[0]
    return series(random, count // 2, log_uniform(random, 0.12, 0.5), lambda: signal.fftconvolve(body, blow()))


def creak(random: Generator, count: int) -> Sound:
    rate = log_uniform(random, 12, 500) * 2 ** (random.uniform(0.1, 1) * wander(random, count, random.uniform(1, 6)))
    low = log_uniform(random, 200, 1500)
    body = modes(random, low, 12 * low, log_uniform(random, 0.01, 0.12), 30)
    return signal.fftconvolve(pulses(random, rate, log_uniform(random, 0.02, 0.5)) * swelling(random, count), body)


def bursts(random: Generator, count: int) -> Sound:
    """Coughs, sneezes and barks: noise and a rough voice through the same throat."""
    def burst() -> Sound:
        size = int(seconds * random.uniform(0.7, 1.3) * RATE)
        arch = np.sin(np.linspace(0.4, np.pi, size, dtype=np.float32))
        hertz = pitch * 2 ** (bend * arch + roughness * wander(random, size, 300))
        voice = harmonics(random, hertz, lambda k, _: k ** -0.5, 24)
        share = np.clip(voicing + 0.3 * wander(random, size, 12), 0, 1)
        return (share * voice + (1 - share) * 2 * noise(random, size)) * (struck(random, size) if sudden else arch ** 2)

    seconds, pitch, bend = log_uniform(random, 0.08, 0.45), log_uniform(random, 130, 800), random.uniform(0, 0.8)
    voicing, roughness, sudden = random.uniform(-0.2, 1.1), log_uniform(random, 0.01, 0.15), random.random() < 0.6
    return through_formants(random, series(random, count // 2, seconds * random.uniform(1.1, 2.5), burst), 200, 4000)


def claps(random: Generator, count: int) -> Sound:
    """One pair of hands, or a crowd."""
    def hands() -> Sound:
        clap = noise(random, 3000) * np.exp(-times(3000) / log_uniform(random, 0.002, 0.015))
        train = pulses(random, np.full(count, rate), 0.5)
        return signal.fftconvolve(np.roll(train, random.integers(count) if rate > 6 else 0),
                                  through_formants(random, clap, 600, 5000))

    rate = log_uniform(random, 0.5, 40)
    return sum(hands() for _ in range(1 if rate < 6 else 4))


INTRUSIONS = [whistle, whistle, whistle, call, call, call, call, call, bird, bell, knocks, creak, bursts, bursts, claps]


def intrusion(random: Generator) -> Sound:
    seconds = random.uniform(0.15, 2.6)
    return INTRUSIONS[random.integers(len(INTRUSIONS))](random, int(seconds * RATE)).astype(np.float32)


def singer(random: Generator, count: int) -> Sound:
    """A voice, or a bowed or blown instrument, alone."""
    pitch = log_uniform(random, 130, 600)
    octaves = melody(random, count, log_uniform(random, 0.25, 1.2), 2.2, log_uniform(random, 0.01, 0.1))
    depth = log_uniform(random, 0.004, 0.05) * np.clip(1 + 0.6 * wander(random, count, 2), 0, 2)
    octaves += depth * np.sin(phase_of(5.6 + 0.4 * wander(random, count, 1))) + 0.005 * wander(random, count, 20)
    hertz = pitch * 2 ** np.clip(octaves, -1, 1)
    vowel = np.clip(0.5 + wander(random, count, 2), 0, 1)
    out = vowel * voiced(random, hertz, 250, 1500) + (1 - vowel) * voiced(random, hertz, 300, 3500)
    breaths = np.clip(3 * (wander(random, count, 1.5) + 1.4), 0, 1)
    return out * breaths * 10 ** (3 * wander(random, count, 3) / 20)


def strings(random: Generator, count: int) -> Sound:
    """A piano or a guitar, alone."""
    def note(step: int) -> Sound:
        hertz = root * 2 ** (step // 7 + [0, 2, 4, 5, 7, 9, 11][step % 7] / 12)
        t = times(int(ring * RATE))
        out = through_formants(random, noise(random, len(t)), 100, 3000) * np.exp(-60 * t) * 0.3
        for k in range(1, min(12, int(9000 / hertz)) + 1):
            turn = 2 * np.pi * k * hertz * (1 + stiffness * k * k) ** 0.5
            out += random.uniform(0.3, 1) / k ** slope * np.exp(-damping * k ** 0.6 * t) * np.sin(turn * t)
        return faded(out, 0.003, 0.08)

    def play() -> Sound:
        place = int(np.clip(random.normal(13, 6), 0, 27))
        return sum(notes[(place + 2 * k) % 28] for k in range(random.choice([1, 1, 2, 3])))

    root, ring, slope = log_uniform(random, 55, 110), log_uniform(random, 0.3, 2), random.uniform(0.8, 2)
    damping, stiffness = log_uniform(random, 0.7, 4), log_uniform(random, 1e-5, 5e-4)
    notes = [note(step) for step in range(28)]
    return series(random, count, log_uniform(random, 0.1, 0.6), play)


def soloist(random: Generator, count: int) -> Sound:
    return np.resize((singer if random.random() < 0.55 else strings)(random, count), count).astype(np.float32)
