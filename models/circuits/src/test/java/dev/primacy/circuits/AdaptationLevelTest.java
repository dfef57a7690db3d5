package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AdaptationLevelTest {
  @Property(tries = 20, seed = "1")
  void cellsWithManyHillsConvergeOnOneLevelFromAnyStart(@ForAll long seed) {
    var draw = new Draws(seed);
    int size = draw.count(2, 8);
    Term heights = Term.constant(draw.vector(size, 0.5, 3));
    Term ripples = Term.constant(draw.vector(size, 3, 20));
    UnaryOperator<Term> hills = x -> heights.plus(x.times(ripples).through(Math::sin)).minus(x);
    var net = Network.builder();
    var cells =
        AdaptationLevel.addTo(net, "x", size, x -> x.times(x.sum().plus(1)), hills, Term::sum);
    cells.startingAt(draw.vector(size, 0.01, 2));
    var sim = net.build().simulate(Integrator.adaptive(1e-11));

    assertThat(sim.runUntilSettled(1e-8, 5000).reached()).isTrue();
    double level = sim.value(cells.sum(), 0);
    double[] self = sim.values(hills.apply(cells));
    assertThat(level).isGreaterThan(0.1);
    for (int i = 0; i < size; i++) {
      assertThat(sim.value(cells, i) * (self[i] - level)).isCloseTo(0, within(1e-7));
    }
  }

  @Test
  void theCompetitiveFieldIsOneByEquations29To31() {
    var net = Network.builder();
    Term input = Term.constant(0.1, 0.3, 0.2);
    Signal f = Signal.sigmoid(0.25);
    var field = CompetitiveField.addTo(net, "field", input, f).startingAt(0.3, 0.1, 0.2);
    UnaryOperator<Term> self = x -> x.through(f).plus(input).dividedBy(x).minus(input.plus(0.1));
    var system = AdaptationLevel.addTo(net, "x", 3, x -> x, self, x -> x.through(f).sum());
    system.startingAt(0.3, 0.1, 0.2);
    var sim = net.build().simulate(Integrator.rk4(0.01));
    sim.run(2);
    assertThat(sim.values(system)).containsExactly(sim.values(field), within(1e-12));
  }

  @Test
  void aLevelPerCellIsRefused() {
    assertThatThrownBy(
            () -> AdaptationLevel.addTo(Network.builder(), "x", 3, x -> x, x -> x, x -> x))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("adaptation level");
  }
}
