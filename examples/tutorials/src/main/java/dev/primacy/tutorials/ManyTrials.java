package dev.primacy.tutorials;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import java.util.Arrays;

/** An ensemble: a race of two noisy cells at two levels of difficulty. */
public final class ManyTrials {
  private ManyTrials() {}

  /** Prints the shares of the two choices, and how the first trial ended. */
  public static void main(String[] args) {
    var net = Network.builder();
    var evidence = net.input("evidence", 2);
    var x = net.additive("x", 2).excitedBy(evidence).withNoise(0.3).floor(0);

    var results =
        net.build()
            .ensemble(Integrator.euler(0.01), 2000)
            .seed(7)
            .preparing(trial -> trial.set(evidence, 1, trial.number() % 2 == 0 ? 0.5 : 0.9))
            .reading(x)
            .runUntil(x.anyAbove(1), 10);
    System.out.println(Arrays.toString(results.choices(x)) + " " + results.outcome(0));
  }
}
