"""Mixes a series of sounds into a host, as pictures, and says which of the proposals are occurrences."""
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy import signal

from likeness_analysis import BANDS, BODY, LEAD, SHORTEST_STEP, STEPS, Picture, Stretch, sampled, warped_hertz
from signals import log_uniform

HERTZ = np.interp(np.arange(BANDS), warped_hertz(np.arange(20000.0)), np.arange(20000.0))
MOST_RIGHT, MOST_WRONG = 6, 10


class Scene(NamedTuple):
    features: NDArray[np.float32]
    right: NDArray[np.float32]    # 1 for an occurrence
    extents: NDArray[np.float32]  # how much later than the template's an occurrence starts and ends, in bodies
    weights: NDArray[np.float32]  # how many proposals each stands for


def field(random: Generator, steps: int, knots: tuple[int, int], decibels: float) -> Picture:
    """Smooth random gains."""
    values = random.standard_normal(knots, dtype=np.float32) * np.float32(decibels / 4.34)
    values = sampled(values, np.linspace(0, knots[1] - 1, BANDS), 1)
    return np.exp(sampled(values, np.linspace(0, knots[0] - 1, steps), 0))


def played(picture: Picture, length: float, semitones: float, bend: float = 1) -> Picture:
    """In the network's bands."""
    places = np.linspace(0, 1, max(round(len(picture) * length), 4)) ** bend * (len(picture) - 1)
    return sampled(sampled(picture, 2 * warped_hertz(HERTZ * 2 ** (-semitones / 12)), 1), places, 0)


def bounds(picture: Picture) -> tuple[int, int]:
    """The steps that hold all but the first hundredth of the energy and the last fiftieth."""
    energy = np.cumsum(picture.sum(axis=1))
    return int(np.searchsorted(energy, 0.01 * energy[-1])), int(np.searchsorted(energy, 0.98 * energy[-1])) + 1


class Source:
    """One dog or door in one room. Its sounds differ from each other by its `variety`."""

    def __init__(self, random: Generator, takes: list[Picture]) -> None:
        self.random, self.takes = random, [takes[i] for i in random.permutation(len(takes))]
        self.variety = random.uniform(0, 0.6) if len(takes) > 1 else max(random.uniform(-0.25, 1.2), 0)
        self.length, self.semitones = log_uniform(random, 0.5, 1.3), random.normal(-1, 5)
        self.colour = field(random, 1, (1, random.integers(2, 8)), random.uniform(0, 7))
        self.decay = np.exp(-13.8 * SHORTEST_STEP / log_uniform(random, 0.15, 1.2))
        self.echo = log_uniform(random, 0.02, 1) if random.random() < 0.3 else 0

    def sound(self, number: int) -> Picture:
        random, variety = self.random, self.variety
        x = played(self.takes[number % len(self.takes)], self.length * np.exp(random.normal(0, 0.2 * variety)),
                   self.semitones + random.normal(0, 1.3 * variety), np.exp(random.normal(0, 0.1 * variety)))
        x *= self.colour * field(random, len(x), (1, 6), 4 * variety) * field(random, len(x), (5, 1), 3 * variety)
        x *= field(random, len(x), (len(x) // 4 + 2, 24), 3.5 * variety)
        if self.echo:
            x = np.pad(x, ((0, int(-5 / np.log(self.decay))), (0, 0)))
            tail = signal.lfilter([0, 1 - self.decay], [1, -self.decay], x, axis=0).astype(np.float32)
            x += self.echo * tail * field(random, len(x), (len(x) // 3 + 2, 32), 3)
        first, last = bounds(x)
        return x / (x[first:last].sum(axis=1).mean() + np.float32(1e-20))


def add(random: Generator, picture: Picture, start: int, sound: Picture) -> None:
    """Powers add up only on average: the more bins a band has, the more nearly."""
    under = picture[start:start + len(sound)]
    sound = sound[:len(under)]
    agreement = np.sin(2 * np.log(field(random, len(under), (len(under) // 2 + 2, BANDS), 4.34))) * np.linspace(0.7, 0.15, BANDS)
    under += sound + 2 * np.sqrt(under * sound) * agreement


def pooled(picture: Picture, first: float, step: float, count: int) -> Picture:
    total = np.concatenate([np.zeros((1, BANDS)), np.cumsum(picture, axis=0, dtype=np.float64)])
    return np.maximum(np.diff(sampled(total, first + step * np.arange(count + 1), 0), axis=0) / step, 0).astype(np.float32)


def host_picture(random: Generator, hosts: list[Picture]) -> Picture:
    x = hosts[random.integers(len(hosts))]
    steps = len(x) if random.random() < 0.8 else random.integers(300, len(x))
    x = played(x[random.integers(len(x) - steps + 1):][:steps], random.uniform(0.8, 1.2), random.normal(0, 1.5))
    x *= field(random, 1, (1, 5), 2.5)
    return x / (x.sum(axis=1).mean() + np.float32(1e-20))


def as_lifted(random: Generator, sound: Picture, host: Picture) -> Picture:
    """What Lift makes of a marked sound: some is lost where it was covered, and some of the host stays."""
    sound = np.pad(sound, ((random.integers(12), random.integers(12)), (0, 0)))[:len(host)]
    under = host[random.integers(len(host) - len(sound) + 1):][:len(sound)]
    share = sound / (sound + under + 1e-20)
    noise = lambda decibels: field(random, len(sound), (len(sound) // 6 + 2, 16), decibels)
    return sound * share ** random.uniform(0, 0.6) * noise(1) + under * np.minimum(noise(6) * log_uniform(random, 3e-4, 0.03), 1)


def scene(random: Generator, hosts: list[Picture], series: list[tuple[int, list[Picture]]]) -> Scene | None:
    host = host_picture(random, hosts)
    # Real series are worth more than varied copies of one take, and the corpus has too few ticks and knocks.
    merit = (lambda entry: len(entry[1]) > 1) if random.random() < 0.6 else (lambda entry: -len(entry[1][0]))
    origin, takes = max((series[i] for i in random.integers(len(series), size=3)), key=merit)
    source, same_level = Source(random, takes), random.random() < 0.7
    level = random.normal(2, 6) if random.random() < 0.88 else random.uniform(10, 40)
    unevenness = random.choice([1.5, 3, 7])
    gain = lambda: np.float32(10 ** (random.normal(level, unevenness) / 10))

    marked = source.sound(0) * gain()
    template = as_lifted(random, marked, host) if same_level else marked * field(random, 1, (1, 4), random.uniform(0, 4))
    known = np.ones(BANDS, np.float32)
    if random.random() < 0.3:
        low, high = bounds(marked.T)
        known[:max(low - random.integers(10), 0)] = known[high + random.integers(10):] = 0
    recorded = warped_hertz(random.choice([4000, 5500, 8000, 11000, 24000], p=[0.03, 0.03, 0.12, 0.07, 0.75])) > np.arange(BANDS)
    known *= recorded
    template *= known
    if template.sum() < 0.03 * marked.sum() or template.sum() < 1e-6:
        return None
    first, last = bounds(template)
    step = max((last - first) / BODY, 1)

    # The others come in any order with some unrelated sounds, and at times there are none.
    count = 0 if random.random() < 0.15 else random.integers(2, 9) if random.random() < 0.9 else 30
    sounds = [(source.sound(1 + i % max(len(takes) - 1, 1)) * gain(), True) for i in range(count)]
    for other, others in (series[i] for i in random.integers(len(series), size=random.choice([0, 0, 1, 2]))):
        sounds += [(Source(random, others).sound(0) * gain(), False)] * (other != origin)
    sounds = [sounds[i] for i in random.permutation(len(sounds))]
    while sum(len(sound) + 2 for sound, _ in sounds) > 0.7 * len(host):
        sounds.pop()
    gaps = random.dirichlet(np.full(len(sounds) + 1, random.choice([0.5, 3]))) * (len(host) - sum(len(x) for x, _ in sounds))
    picture, start, occurrences = host.copy(), 0, []
    for gap, (sound, is_one) in zip(gaps.astype(int), sounds):
        add(random, picture, start + gap, sound)
        occurrences += [(start + gap + np.array(bounds(sound * known))) / step] * is_one
        start += gap + len(sound)

    body = (last - first) / step
    stretch = Stretch(pooled(picture * recorded, 0, step, int(len(picture) / step)),
                      pooled(template, first - LEAD * step, step, STEPS), known, same_level)
    right, wrong = [], []
    for proposal in stretch.proposals(body):
        span = proposal.step + LEAD + np.array([0, body])
        shared = [(min(span[1], own[1]) - max(span[0], own[0])) / min(body, own[1] - own[0]) for own in occurrences]
        if max(shared, default=0) > 0.55:
            right.append((proposal, (occurrences[np.argmax(shared)] - span) / BODY))
        elif max(shared, default=0) < 0.1:
            wrong.append(proposal)
    # The best of the wrong ones teach the most. A few others stand for the rest.
    right = [right[i] for i in random.permutation(len(right))[:MOST_RIGHT]]
    rest = wrong[MOST_WRONG - 3:]
    wrong = wrong[:MOST_WRONG - 3] + [rest[i] for i in random.permutation(len(rest))[:3]]
    if not right + wrong:
        return None
    weights = np.ones(len(right) + len(wrong), np.float32)
    weights[len(right) + MOST_WRONG - 3:] = np.sqrt(max(len(rest) / 3, 1))
    return Scene(stretch.features([proposal for proposal, _ in right] + wrong), np.float32([1] * len(right) + [0] * len(wrong)),
                 np.float32([extent for _, extent in right] + [(0, 0)] * len(wrong)), weights)
