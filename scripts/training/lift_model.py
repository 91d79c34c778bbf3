"""Lift's two U-Nets. The first masks the long frame; the second corrects its result in the short frame."""
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from lift_analysis import FLOOR, LONG, LONG_WIDTHS, SHORT, SHORT_WIDTHS
from lift_scenes import Scene


class Convolution(nn.Conv2d):
    """3 x 3 over [steps, bands, channels], with its taps `spacing` steps apart."""

    def __init__(self, inputs: int, outputs: int, spacing: int = 1) -> None:
        super().__init__(inputs, outputs, 3, padding=(spacing, 1), dilation=(spacing, 1))

    def forward(self, x: Tensor) -> Tensor:
        return super().forward(x[None].permute(0, 3, 1, 2)).permute(0, 2, 3, 1)[0]


class Local(nn.Module):
    def __init__(self, channels: int, spacing: int = 1) -> None:
        super().__init__()
        self.convolution = Convolution(channels, channels, spacing)

    def forward(self, x: Tensor) -> Tensor:
        return x + self.convolution(x.relu())


class Global(nn.Module):
    """Lets every band hear all others, which finds harmonics, and every step the mean of all steps."""

    def __init__(self, channels: int, bands: int) -> None:
        super().__init__()
        self.gather = nn.Parameter(torch.randn(32, bands) / bands ** 0.5)
        self.mix = nn.Linear(channels, channels)
        self.spread = nn.Parameter(torch.randn(bands, 32) * 0.03)
        self.mean = nn.Linear(channels, channels)

    def forward(self, x: Tensor) -> Tensor:
        active = x.relu()
        gather, spread = (matrix.expand(len(x), -1, -1) for matrix in (self.gather, self.spread))
        return torch.baddbmm(x + self.mean(active.mean(dim=0)), spread, self.mix(torch.bmm(gather, active)).relu())


class Level(nn.Module):
    """Halves both axes, works there and below, and adds the result to its input.

    Each level is (channels, layers before the next level, layers after it). A layer is the spacing of a Local, or 0
    for a Global.
    """

    def __init__(self, outer: int, bands: int, levels: list[tuple[int, list[int], list[int]]]) -> None:
        super().__init__()
        channels, before, after = levels[0]
        layer = lambda spacing: Local(channels, spacing) if spacing else Global(channels, bands // 2)
        inner = [Level(channels, bands // 2, levels[1:])] if levels[1:] else []
        self.down = nn.Linear(4 * outer, channels)
        self.layers = nn.Sequential(*map(layer, before), *inner, *map(layer, after))
        self.up = nn.Linear(channels, 4 * outer)

    def forward(self, x: Tensor) -> Tensor:
        steps, bands, channels = x.shape
        cells = x.relu().view(steps // 2, 2, bands // 2, 2, channels).transpose(1, 2).flatten(2)
        cells = self.up(self.layers(self.down(cells)).relu())
        return x + cells.view(steps // 2, bands // 2, 2, 2, channels).transpose(1, 2).reshape(x.shape)


def u_net(inputs: int, outputs: int, bands: int, levels: list[tuple[int, list[int], list[int]]]) -> nn.Sequential:
    net = nn.Sequential(nn.Linear(inputs, 16), Level(16, bands, levels), nn.ReLU(), nn.Linear(16, outputs))
    nn.init.normal_(net[-1].weight, std=0.02)
    return net


class Frame:
    """The tight Hann frame of the program, and its bands. Spectra are [steps, bins] without the last bin."""

    def __init__(self, size: int, widths: np.ndarray) -> None:
        self.size = size
        self.window = (8 / 3 / size) ** 0.5 * torch.sin(torch.pi * torch.arange(size) / size) ** 2
        self.runs = [(int(width), int((widths == width).sum())) for width in np.unique(widths)]
        self.band_of = torch.from_numpy(np.repeat(np.arange(len(widths)), widths))

    def analyse(self, x: Tensor) -> Tensor:
        return torch.fft.rfft(x.unfold(0, self.size, self.size // 4) * self.window)[:, :-1]

    def expand(self, spectra: Tensor) -> Tensor:
        parts = (torch.fft.irfft(spectra, self.size) * (self.window * (self.size / 4))).view(len(spectra), 4, -1)
        out = torch.zeros(len(spectra) + 3, self.size // 4)
        for quarter in range(4):
            out[quarter:quarter + len(spectra)] += parts[:, quarter]
        return out.flatten()

    def inner(self, a: Tensor, b: Tensor) -> Tensor:
        """The real inner product in each band."""
        products = (torch.view_as_real(a) * torch.view_as_real(b)).flatten(1).numpy()
        edges = np.cumsum([0] + [2 * width for width, count in self.runs for _ in range(count)])[:-1]
        return torch.from_numpy(np.add.reduceat(products, edges, axis=1))


class Masked(torch.autograd.Function):
    """The expansion of the sum of each of `spectra` times its mask. Only the masks get gradients, by the adjoint."""

    @staticmethod
    def forward(context, masks: Tensor, frame: Frame, spectra: list[Tensor]) -> Tensor:
        context.frame, context.spectra = frame, spectra
        parts = [part * torch.from_numpy(masks[..., i].detach().numpy()[:, frame.band_of]) for i, part in enumerate(spectra)]
        return frame.expand(sum(parts[1:], parts[0]))

    @staticmethod
    def backward(context, gradient: Tensor) -> tuple[Tensor, None, None]:
        analysed = context.frame.analyse(gradient / 2)
        return torch.stack([context.frame.inner(part, analysed) for part in context.spectra], dim=-1), None, None


class Lift(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.long_frame, self.short_frame = Frame(LONG, LONG_WIDTHS), Frame(SHORT, SHORT_WIDTHS)
        self.long = u_net(12, 1, len(LONG_WIDTHS), [(32, [1], [1]), (48, [1, 0, 2], [0, 1]), (64, [1, 0, 2, 4, 0, 1], [])])
        self.short = u_net(10, 2, len(SHORT_WIDTHS), [(24, [1], []), (32, [1], [1]), (48, [1, 0, 2, 4], [])])

    def forward(self, scene: Scene) -> tuple[Tensor, Tensor]:
        """The foreign sound after the first stage and after the second."""
        mixture, features = torch.from_numpy(scene.mixture), torch.from_numpy(scene.features)
        mask = torch.sigmoid(2 * (self.long(features) + features[..., :1] / 2)) * features[..., 9:10]
        first = Masked.apply(mask, self.long_frame, [self.long_frame.analyse(mixture)])

        frame, used = self.short_frame, len(mixture) - SHORT // 4
        taken, whole = frame.analyse(first.detach()[:used]), frame.analyse(mixture[:used])
        left = whole - taken
        taken_power, left_power, shared = frame.inner(taken, taken), frame.inner(left, left), frame.inner(taken, left)
        power = (taken_power + left_power + 2 * shared).clamp(min=0)
        region = torch.from_numpy(scene.region).view(len(power), -1, 4).amax(dim=2)
        steps = ((torch.arange(len(power)) - 4) // 4).clamp(0, len(scene.hints) - 1)
        hints = torch.from_numpy(scene.hints).view(len(scene.hints), -1, 4).mean(dim=2)[steps]
        level = lambda value: torch.log(value.sqrt() + FLOOR)
        own = level(power)
        around = level(torch.from_numpy(scene.surroundings).view(-1, 4).mean(dim=1))
        features = torch.stack(torch.broadcast_tensors(
            own / 3 + 0.7, (level(taken_power) - own) / 2, (level(left_power) - own) / 2, (around - own) / 2,
            shared / ((taken_power * left_power).sqrt() + FLOOR ** 2), taken_power / (taken_power + left_power + FLOOR ** 2),
            power.sqrt().sqrt() / 2, region, hints, torch.linspace(-1, 1, power.shape[1])), dim=-1)
        masks = torch.sigmoid(2 * self.short(features) + torch.tensor([2.0, -2.0])) * region[..., None]
        return first[:used], Masked.apply(masks * torch.tensor([1.25, 1.0]), frame, [taken, left])
