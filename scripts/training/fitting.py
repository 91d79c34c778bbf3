"""The training loop that the networks share. It uses one core, and goes on from its checkpoint."""
import argparse
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn

PEAK_RATE = 0.003
WARM_UP = 100
COOLING_SHARE = 0.6
CHECKPOINT_STEPS = 250


class Muon(torch.optim.Optimizer):
    """Momentum whose steps are orthogonalised by Newton-Schulz iteration (Jordan et al., 2024)."""

    def __init__(self, parameters: list[Tensor]) -> None:
        super().__init__(parameters, {"lr": 0.0})

    @torch.no_grad()
    def step(self) -> None:
        for parameter in self.param_groups[0]["params"]:
            momentum = self.state[parameter].setdefault("momentum", torch.zeros_like(parameter))
            x = parameter.grad.lerp(momentum.lerp_(parameter.grad, 0.05), 0.95).flatten(1)
            tall = x.shape[0] > x.shape[1]
            x = (x.T if tall else x) / (x.norm() + 1e-12)
            for _ in range(5):
                gram = x @ x.T
                x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
            rate = self.param_groups[0]["lr"]
            parameter.mul_(1 - 0.03 * rate).sub_((x.T if tall else x).reshape(parameter.shape),
                                                 alpha=rate * max(1, len(parameter) / parameter[0].numel()) ** 0.5)


def write_weights(model: nn.Module, path: Path) -> None:
    """Half-precision numbers in the order of the layers. Matrices are stored with their inputs first."""
    def arranged(name: str, value: Tensor) -> Tensor:
        return value.permute(2, 3, 1, 0) if value.dim() == 4 else value.T if name.endswith("weight") else value

    values = [arranged(name, value.detach()).flatten() for name, value in model.named_parameters()]
    torch.cat(values).numpy().astype("<f2").tofile(path)


def start(description: str, steps: int) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--steps", type=int, default=steps)
    parser.add_argument("-o", "--output", type=Path)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    return parser.parse_args()


def fit(model: nn.Module, backward: Callable[[Generator], np.ndarray], arguments: argparse.Namespace) -> None:
    """`backward` adds the gradients of one random batch, and returns its losses."""
    is_matrix = lambda value: value.dim() > 1 and min(value.shape[:2]) >= 16
    optimisers = [Muon([value for value in model.parameters() if is_matrix(value)]),
                  torch.optim.Adam([value for value in model.parameters() if not is_matrix(value)], betas=(0.9, 0.99))]
    checkpoint, first = arguments.folder / f"{type(model).__name__.lower()}.pt", 0
    if checkpoint.exists():
        first, *states = torch.load(checkpoint)
        for part, state in zip([model, *optimisers], states):
            part.load_state_dict(state)

    recent, began = [], time.process_time()
    for step in range(first, arguments.steps):
        share = min((step + 1) / WARM_UP, 1, (arguments.steps - step) / (COOLING_SHARE * arguments.steps))
        for optimiser, rate in zip(optimisers, (PEAK_RATE, PEAK_RATE / 3)):
            optimiser.param_groups[0]["lr"] = share * rate
        model.zero_grad()
        recent.append(backward(np.random.default_rng(step)))
        if torch.nn.utils.clip_grad_norm_(model.parameters(), 100).isfinite():
            for optimiser in optimisers:
                optimiser.step()
        if (step + 1) % CHECKPOINT_STEPS == 0 or step + 1 == arguments.steps:
            torch.save([step + 1, *(part.state_dict() for part in (model, *optimisers))], checkpoint.with_suffix(".new"))
            checkpoint.with_suffix(".new").replace(checkpoint)
            print(f"step {step + 1}, {(time.process_time() - began) / 60:.1f} min: losses of",
                  np.nanmean(recent, axis=0).round(3), flush=True)
            recent = []
    if arguments.output:
        write_weights(model, arguments.output)
