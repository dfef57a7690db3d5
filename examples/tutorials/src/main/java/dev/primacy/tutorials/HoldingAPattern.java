package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Outcome;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.plot.Plot;
import java.nio.file.Path;

/** Feedback turns a layer into a short-term memory that makes a choice. */
public final class HoldingAPattern {
  private HoldingAPattern() {}

  /** Prints when the field has chosen, and draws {@code holding-a-pattern.svg}. */
  public static void main(String[] args) {
    Path folder = Output.folder(args);
    var net = Network.builder();
    var input = net.input("input", 5);
    var field = net.shunting("field", 5).decay(0.1);
    var signal = field.through(Signal.power(2));
    field.excitedBy(input, signal).inhibitedBy(signal.offSurround());

    var sim = net.build().simulate(Integrator.rk4(0.01));
    var probe = sim.record(field, 0.1);
    sim.present(input, Stimulus.pattern(0.2, 0.5, 0.3, 0.1, 0.4).lasting(1));
    Outcome choice = sim.runUntil(field.anyAbove(0.6), 50);
    sim.run(15);
    Plot.traces(probe.recording())
        .span(0, 1, "input")
        .event(choice.time(), "choice")
        .save(folder.resolve("holding-a-pattern.svg"));
    System.out.println(choice.reason() + " at time " + Numbers.fixed(choice.time(), 2));
  }
}
