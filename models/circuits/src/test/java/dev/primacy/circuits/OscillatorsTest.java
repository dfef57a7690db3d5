package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Term;
import org.junit.jupiter.api.Test;

class OscillatorsTest {
  /** The range of the first cell's activity in an early and a late window. */
  private static double[] swings(NetworkBuilder net, Layer cells) {
    var sim = net.build().simulate(Integrator.adaptive(1e-8));
    double[] swings = new double[2];
    for (int window = 0; window < 2; window++) {
      sim.run(100);
      Probe probe = sim.record(cells, 0.02);
      sim.run(50);
      probe.stop();
      swings[window] = Draws.range(probe.recording().trace(0));
    }
    return swings;
  }

  private static double[] wilsonCowan(WilsonCowan circuit) {
    var net = Network.builder();
    return swings(net, circuit.addTo(net, "pair", Term.constant(1.25)).excitatory());
  }

  private static double[] field(SlowInhibitionField circuit) {
    var net = Network.builder();
    return swings(net, circuit.addTo(net, "field", Term.constant(1, 0.9, 0.8)).activity());
  }

  @Test
  void wilsonCowanOscillatesOnlyWithItsInhibition() {
    var circuit = WilsonCowan.builder().build();
    double[] swings = wilsonCowan(circuit);
    assertThat(swings[1]).isGreaterThan(0.1).isCloseTo(swings[0], within(1e-3));
    assertThat(wilsonCowan(circuit.toBuilder().set("c2", 0).build())[1]).isLessThan(1e-6);
  }

  @Test
  void aShuntingFieldOscillatesOnlyWhileItsInhibitionIsSlow() {
    var circuit = SlowInhibitionField.builder().build();
    double[] swings = field(circuit);
    assertThat(swings[1]).isGreaterThan(0.3).isCloseTo(swings[0], within(0.01));
    assertThat(field(circuit.toBuilder().set("interneuronRate", 20).build())[1]).isLessThan(1e-6);
  }
}
