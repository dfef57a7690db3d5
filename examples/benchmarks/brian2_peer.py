"""Runs one benchmark network in Brian2's C++ standalone mode.

    brian2_peer.py field|instar CELLS STEPS OUTPUT

Writes the seconds spent in the simulation loop to OUTPUT, followed by the final state, one
number per line. The networks are those of the Java class Stepping.
"""

import sys
import tempfile

import brian2 as b2
import numpy as np

STEP = 0.001


def pattern(size: int) -> np.ndarray:
    return 0.5 + 0.4 * np.sin(np.arange(size))


def field(size: int) -> tuple[b2.Network, list]:
    cells = b2.NeuronGroup(
        size,
        """
        dx/dt = (-0.1 * x + (1 - x) * (I + f) - x * (total - f)) / second : 1
        v = clip(x, 0, inf) : 1
        f = v * v / (0.0625 + v * v) : 1 (constant over dt)
        I : 1 (constant)
        total : 1 (linked)
        """,
        method="euler",
        order=1,
    )
    cells.I = pattern(size)
    pool = b2.NeuronGroup(1, "total : 1")
    pooling = b2.Synapses(cells, pool, "total_post = f_pre : 1 (summed)")
    pooling.connect()
    cells.total = b2.linked_var(pool, "total")
    return b2.Network(cells, pool, pooling), [cells.x]


def instar(size: int) -> tuple[b2.Network, list]:
    source = b2.NeuronGroup(size, "x : 1 (constant)")
    source.x = pattern(size)
    target = b2.NeuronGroup(
        size,
        f"""
        dy/dt = (-y + drive / {size}) / second : 1
        drive : 1
        """,
        method="euler",
        order=2,
    )
    synapses = b2.Synapses(
        source,
        target,
        """
        dw/dt = y_post * (x_pre - w) / second : 1 (clock-driven)
        drive_post = w * x_pre : 1 (summed)
        """,
        method="euler",
        order=1,
    )
    # Sum, then learn, then move y: so every update reads the state at the start of the step.
    synapses.summed_updaters["drive_post"].order = 0
    synapses.connect()
    synapses.w = "0.1 + 0.05 * ((i + 3 * j) % 11)"
    return b2.Network(source, target, synapses), [target.y]


def main() -> None:
    name, size, steps, output = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        b2.set_device("cpp_standalone", directory=folder, with_output=False)
        b2.defaultclock.dt = STEP * b2.second
        network, results = {"field": field, "instar": instar}[name](int(size))
        network.run(int(steps) * STEP * b2.second)
        state = np.concatenate([result[:] for result in results])
        np.savetxt(output, np.concatenate([[b2.device._last_run_time], state]))


if __name__ == "__main__":
    main()
