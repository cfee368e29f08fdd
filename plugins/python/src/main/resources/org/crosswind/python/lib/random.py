"""Jython's random, drawing on a generator that the game's own dice have seeded."""

from jython.random import Random, SystemRandom

from _dice import seed as _seed

_generator = Random(_seed)
for _name in ("betavariate", "choice", "expovariate", "gauss", "getrandbits", "getstate", "normalvariate", "randint",
              "random", "randrange", "sample", "seed", "setstate", "shuffle", "triangular", "uniform"):
    globals()[_name] = getattr(_generator, _name)


def choices(population, weights=None, *, k=1):
    # type: (Sequence, Sequence[float] | None, int) -> list
    weights = list(weights or [1] * len(population))

    def draw():
        # type: () -> object
        left = _generator.random() * sum(weights)
        for item, weight in zip(population, weights):
            left -= weight
            if left < 0:
                return item
        return population[-1]

    return [draw() for _ in range(k)]
