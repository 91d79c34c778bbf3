"""Turns Debian's game and telephony packages, and synthetic sound, into the pools that scenes are mixed from."""
import re
import subprocess
import zipfile
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

import numpy as np
import soundfile
from numpy.random import Generator

import synthesis
from signals import RATE, Sound, at_speed, faded, log_uniform, noise, recorded, rms, room

PACKAGES = """fillets-ng-data-cs fillets-ng-data-nl klettres-data freedroidrpg-data asterisk-core-sounds-en-g722
    asterisk-core-sounds-es-g722 asterisk-core-sounds-fr-g722 asterisk-core-sounds-it-g722 asterisk-core-sounds-ru-g722
    wesnoth-1.16-music singularity-music warzone2100-music supertux-data supertuxkart-data 0ad-data wesnoth-1.16-data
    lincity-ng-data hedgewars-data widelands-data megaglest-data ufoai-sound""".split()
HOST_SAMPLES = 15 * RATE
# The speaker of a file is what the groups of its pattern match.
SPEAKERS = [r"fillets-ng/sound/\w+/(cs|nl)/\w+-([mv])-", r"asterisk/sounds/(\w+)/[^/]+$", r"/klettres/(\w+)/",
            r"Sounds/(voices/\w+)/", r"audio/(voice/\w+)/", r"(freedroidrpg)/.*/titles/", r"(supertux2)/speech/"]


def unpack(folder: Path, packages: list[str] = PACKAGES) -> None:
    for package in packages:
        if not (target := folder / "unpacked" / package).exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            subprocess.run(["apt-get", "download", package], cwd=folder, check=True)
            subprocess.run(["dpkg", "-x", next(folder.glob(f"{package}_*.deb")), target], check=True)
            for path in [*target.rglob("*.pk3"), *target.rglob("public.zip")]:
                with zipfile.ZipFile(path) as archive:
                    archive.extractall(target, [name for name in archive.namelist() if name.endswith((".ogg", ".wav"))])


def read(random: Generator, path: Path, seconds: float) -> Sound:
    """Up to `seconds` from a random place."""
    if path.suffix == ".g722":
        words = ["ffmpeg", "-v", "error", "-f", "g722", "-i", str(path), "-f", "f32le", "-"]
        x, rate = np.frombuffer(subprocess.run(words, check=True, capture_output=True).stdout, np.float32), 16000
    else:
        with soundfile.SoundFile(path) as file:
            rate = file.samplerate
            file.seek(int(random.integers(max(file.frames - int(seconds * rate), 1))))
            x = file.read(int(seconds * rate), "float32", always_2d=True).mean(axis=1)
    return x if rate == RATE or not len(x) else at_speed(x, rate / RATE)


class Sources:
    """The packages' files, sorted into speakers, pieces of music, effects and ambiences."""

    def __init__(self, folder: Path, packages: list[str] = PACKAGES) -> None:
        self.speakers: dict[tuple[str, ...], list[Path]] = defaultdict(list)
        self.music: list[Path] = []
        self.effects: list[Path] = []
        self.ambiences: list[Path] = []
        self.decoded: dict[Path, Sound] = {}
        seen = set()
        for path in sorted(path for package in packages for path in (folder / "unpacked" / package).rglob("*")):
            if path.suffix not in (".ogg", ".wav", ".opus", ".g722") or not path.is_file():
                continue
            name, size = str(path), path.stat().st_size
            if (path.name, size) in seen:
                continue
            seen.add((path.name, size))
            if speaker := next(filter(None, (re.search(pattern, name) for pattern in SPEAKERS)), None):
                if path.suffix != ".g722" or size > 60000:
                    self.speakers[speaker.groups()].append(path)
            elif "music" in name.lower() or (path.suffix == ".ogg" and "techs" in name and size > 400000):
                self.music += [path] if size > 400000 else []
            elif path.suffix != ".g722" and "fillets" not in name:
                (self.ambiences if re.search("ambien|tilesets", name) else self.effects).append(path)

    def utterance(self, random: Generator, paths: list[Path]) -> Sound:
        path = paths[random.integers(min(len(paths), 250))]
        if path not in self.decoded:
            self.decoded[path] = read(random, path, 40)
        return self.decoded[path]

    def speech(self, random: Generator) -> Sound:
        """Speakers of whole sentences are chosen more often than those of syllables and shouts."""
        weights = np.array([12 if len(key) == 2 else 6 if re.match("[a-z]+_[A-Z]+_|freed|supert", key[0]) else 1
                            for key in self.speakers])
        paths = list(self.speakers.values())[random.choice(len(weights), p=weights / weights.sum())]
        speed, parts = log_uniform(random, 0.78, 1.25), []
        while sum(map(len, parts)) < 1.05 * speed * HOST_SAMPLES:
            x = self.utterance(random, paths)
            heard = np.flatnonzero(np.abs(x) > 0.01 * np.abs(x).max(initial=0))
            if len(heard) > 1000:
                x = x[heard[0]:heard[-1]][random.integers(max(len(heard) - HOST_SAMPLES, 1)):][:2 * HOST_SAMPLES]
                parts.append(faded(x, 0.005, 0.02) / rms(x) * np.exp(random.normal(0, 0.2)))
            parts.append(np.zeros(int(log_uniform(random, 0.02, 0.6) * RATE), np.float32))
        return at_speed(np.concatenate(parts)[:int(1.05 * speed * HOST_SAMPLES)], speed)

    def piece(self, random: Generator) -> Sound:
        speed = log_uniform(random, 0.85, 1.3)
        path = self.music[random.integers(len(self.music))]
        return at_speed(read(random, path, 1.05 * speed * HOST_SAMPLES / RATE), speed)

    def ambience(self, random: Generator) -> Sound:
        return np.resize(read(random, self.ambiences[random.integers(len(self.ambiences))], 15), HOST_SAMPLES)


def host(random: Generator, sources: Sources) -> Sound:
    """What is to be kept: speech, music or a soloist, at times over music, in a room and with a background."""
    kind = random.choice(["speech", "music", "soloist", "ambience"], p=[0.47, 0.37, 0.14, 0.02])
    x = {"speech": sources.speech, "music": sources.piece, "ambience": sources.ambience,
         "soloist": lambda random: synthesis.soloist(random, HOST_SAMPLES)}[kind](random)
    x = np.resize(x, HOST_SAMPLES) / rms(x)
    if kind in ("speech", "soloist") and random.random() < 0.15:
        backing = np.resize(sources.piece(random), HOST_SAMPLES)
        x += backing / rms(backing) * log_uniform(random, 0.15, 1.2)
    in_room = random.random() < {"speech": 0.35, "soloist": 0.8}.get(kind, 0)
    x = recorded(random, x, 3, room(random, (0, 22)) if in_room else None)[:HOST_SAMPLES]
    if kind != "music" and random.random() < 0.8:
        bed = sources.ambience(random) if random.random() < 0.4 else recorded(random, noise(random, HOST_SAMPLES), 7)
        x += bed * (rms(x) / rms(bed) * log_uniform(random, 0.001, 0.15))
    return x


def effect(random: Generator, path: Path) -> Sound:
    x = read(random, path, 5)
    heard = np.flatnonzero(np.abs(x) > 0.003 * np.abs(x).max(initial=0))
    return x[heard[0]:heard[-1]] if len(heard) else x[:0]


def cry(random: Generator, sources: Sources) -> Sound:
    """A syllable or shout, raised to the pitch of a child or an animal."""
    voices = [paths for key, paths in sources.speakers.items() if len(key) == 1 and "_f_" not in key[0]]
    x = sources.utterance(random, voices[random.integers(len(voices))])[:4 * RATE]
    heard = np.flatnonzero(np.abs(x) > 0.02 * np.abs(x).max(initial=0))
    return at_speed(x[heard[0]:heard[-1] + 1], random.uniform(1.5, 3)) if len(heard) else x[:0]


class Pool:
    """Sounds of unit peak, end to end in one file."""

    def __init__(self, path: Path) -> None:
        self.samples = np.memmap(path.with_suffix(".pcm"), np.int16, "r")
        self.ends = np.load(path.with_suffix(".npy"))

    def pick(self, random: Generator) -> Sound:
        index = random.integers(len(self.ends) - 1)
        return self.samples[self.ends[index]:self.ends[index + 1]].astype(np.float32) / 32767


def write_pool(path: Path, count: int, make: Callable[[Generator, int], Sound]) -> None:
    if path.with_suffix(".npy").exists():
        return
    random, ends = np.random.default_rng(list(path.name.encode())), [0]
    with path.with_suffix(".pcm").open("wb") as file:
        for index in range(count):
            try:
                x = make(random, index)
            except soundfile.LibsndfileError:
                continue
            if len(x) > 600 and np.isfinite(x).all() and np.abs(x).max() > 1e-5:
                np.round(x / np.abs(x).max() * 32767).astype(np.int16).tofile(file)
                ends.append(ends[-1] + len(x))
    np.save(path.with_suffix(".npy"), ends)
    print(f"{path.name}: {len(ends) - 1} sounds, {ends[-1] / RATE / 60:.0f} minutes", flush=True)


def prepare(folder: Path, names: list[str]) -> dict[str, Pool]:
    """The named pools. Those that `folder` lacks are made first."""
    if not all((folder / f"{name}.npy").exists() for name in names):
        unpack(folder)
        sources = Sources(folder)
        recipes = {"hosts": (2000, lambda random, _: host(random, sources)),
                   "effects": (len(sources.effects), lambda random, index: effect(random, sources.effects[index])),
                   "cries": (600, lambda random, _: cry(random, sources)),
                   "synthetic": (7000, lambda random, _: synthesis.intrusion(random))}
        for name in names:
            write_pool(folder / name, *recipes[name])
    return {name: Pool(folder / name) for name in names}
