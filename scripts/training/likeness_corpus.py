"""Pictures of hosts, and of series of sounds that are alike, with twice the bands that the network sees."""
import pickle
import re
from collections import defaultdict
from pathlib import Path

import numpy as np
import soundfile
from scipy import fft, ndimage, signal

import corpus
import synthesis
from likeness_analysis import BANDS, SHORTEST_STEP, WINDOW, Picture, warped_hertz
from signals import RATE, Sound, faded, frequencies

HOSTS, SYNTHETIC, CRIES = 1000, 700, 200
LONGEST = 3 * RATE
SIZE = fft.next_fast_len(int(WINDOW * RATE), real=True)
FILTERS = np.maximum(1 - np.abs(warped_hertz(frequencies(SIZE))[:, None] - np.arange(2 * BANDS) / 2), 0).astype(np.float32)


def picture_of(x: Sound) -> Picture:
    """At the shortest step, with a mean power of 1 in each step."""
    x = np.pad(x.astype(np.float32), SIZE)
    windows = np.lib.stride_tricks.sliding_window_view(x, SIZE)[::round(SHORTEST_STEP * RATE)]
    power = np.abs(fft.rfft(windows * np.hanning(SIZE).astype(np.float32))) ** 2 @ FILTERS
    return power / (power.sum(axis=1).mean() + 1e-20)


def events(x: Sound) -> list[Sound]:
    """`x` cut at the valleys between its loud moments."""
    level = np.sqrt(ndimage.gaussian_filter1d(np.square(x[:len(x) // 88 * 88]).reshape(-1, 88).mean(axis=1), 5))
    peaks = signal.find_peaks(np.r_[0, level, 0], prominence=0.35 * level.max(), distance=60)[0] - 1
    cuts = [0, *(a + np.argmin(level[a:b]) for a, b in zip(peaks, peaks[1:])), len(level)]
    found = []
    for peak, begin, end in zip(peaks, cuts, cuts[1:]):
        heard = begin + np.flatnonzero(level[begin:end] > 0.02 * level[peak])
        found.append(faded(x[88 * heard[0]:88 * (heard[-1] + 1)][:LONGEST], 0.001, 0.008))
    return [event for event in found if len(event) > 600]


def series_in(sounds: list[Sound]) -> list[list[Sound]]:
    """Takes of one sound are a series, and so are the loudest events of each, and the events within one."""
    sounds = [x for x in sounds if len(x) > 1000 and np.isfinite(x).all() and np.abs(x).max() > 1e-4]
    parts = [found for found in map(events, sounds) if found]
    loudest = [max(found, key=lambda x: np.dot(x, x)) for found in parts]
    return [group[:8] for group in ([x for x in sounds if len(x) < LONGEST], loudest,
                                    *[found for found in parts if len(found) > 1][:2]) if group]


def prepare(folder: Path) -> tuple[list[Picture], list[tuple[int, list[Picture]]]]:
    """The hosts, and the series, each with the number of the source that it comes from."""
    if not (path := folder / "likeness.pickle").exists():
        corpus.unpack(folder)
        sources, random = corpus.Sources(folder), np.random.default_rng(1)
        takes = defaultdict(list)
        for file in sources.effects:
            takes[re.sub(r"[-_. ]*\d+[a-d]?$", "", str(file.with_suffix("")))].append(file)
        makers = [lambda files=files: [corpus.effect(random, file) for file in files[:8]] for files in takes.values()]
        makers += [lambda: [synthesis.intrusion(random)]] * SYNTHETIC + [lambda: [corpus.cry(random, sources)]] * CRIES
        hosts, series = [], []
        for number, make in enumerate(makers):
            try:
                series += [(number, [picture_of(x) for x in group]) for group in series_in(make())]
            except soundfile.LibsndfileError:
                continue
        while len(hosts) < HOSTS:
            try:
                hosts.append(picture_of(corpus.host(random, sources))[4:-4])
            except soundfile.LibsndfileError:
                continue
        path.write_bytes(pickle.dumps((hosts, series)))
    return pickle.loads(path.read_bytes())
