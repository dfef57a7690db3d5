package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.kernel.support.Parallel;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each kind of condition stops a lane at its moment, though nothing else draws attention to it. */
class EnsembleConditionsTest {
  private record Stop(Condition condition, double distance) {}

  @Test
  void cellsThatRiseAndFallSteadilyStopWhereTheyCross() {
    var net = Network.builder();
    var speed = net.input("speed", 1);
    var up = net.additive("up", 2).drivenBy(speed.times(Term.constant(1, 2)));
    var down = net.additive("down", 2).drivenBy(speed.times(Term.constant(-1, -2)));
    Ensemble ensemble =
        net.build()
            .ensemble(Integrator.euler(0.05), 48)
            .on(Parallel.threads(1))
            .preparing(trial -> trial.set(speed, 1 + trial.number() / 50.0));
    for (Stop stop :
        List.of(
            new Stop(up.anyAbove(1), 0.5),
            new Stop(up.allAbove(1), 1),
            new Stop(up.eachAbove(1), 0.5),
            new Stop(down.anyBelow(-1), 0.5),
            new Stop(down.allBelow(-1), 1),
            new Stop(up.anyAbove(1).and(down.anyBelow(-1.5)), 0.75),
            new Stop(up.allAbove(1).or(down.allBelow(-0.8)), 0.8))) {
      double[] times = ensemble.runUntil(stop.condition(), 5).times();
      assertThat(times).hasSize(48);
      for (int k = 0; k < times.length; k++) {
        close(times[k], stop.distance() / (1 + k / 50.0), 1e-9);
      }
    }
  }
}
