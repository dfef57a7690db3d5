package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.close;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts from which Newton's method needs each of its safeguards. */
class EquilibriumSearchTest {
  private final NetworkBuilder net = Network.builder();

  @Test
  void aFarStartIsMeasuredAfreshOnTheWay() {
    var x = net.additive("x", 1).startingAt(1e4);
    x.drivenBy(Term.constant(8).minus(x.times(x).times(x)));
    close(net.build().simulate().equilibrium().values(x), 1e-12, 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void fromAKinkItFollowsTheSideThatLeadsToRest(double side) {
    var x = net.additive("x", 1);
    Term ahead = x.times(side);
    // The mean of the two slopes is 0, and only one side has a root nearby.
    x.drivenBy(
        Term.constant(1)
            .minus(ahead.rectified())
            .minus(ahead.times(-1).through(Signal.slowerThanLinear(1))));
    close(net.build().simulate().equilibrium().values(x), 1e-9, side);
  }

  @Test
  void aLongChainWithGainIsSolvedBesideACellThatNeverMoves() {
    var chain = net.additive("chain", 14).decay(1);
    chain.excitedBy(Term.concat(Term.constant(1), chain.slice(0, 13).times(10)));
    var still = net.additive("still", 1).startingAt(3).decay(1).gatedBy(Term.constant(0));
    Equilibrium rest = net.build().simulate().equilibrium();
    close(rest.values(chain)[13] / 1e13, 1, 1e-9);
    assertThat(rest.values(still)).containsExactly(3);
  }

  @Test
  void onALineOfEquilibriaItTakesTheNearestWhateverTheRates() {
    var x = net.additive("x", 2).startingAt(1, 3);
    x.drivenBy(x.select(1, 0).minus(x).times(Term.constant(1e-6, 1e6)));
    close(net.build().simulate().equilibrium().values(x), 1e-6, 2, 2);
  }

  @Test
  void aDelayedSlopeIsMeasuredAwayFromZeroToo() {
    var x = net.additive("x", 1).startingAt(5).decay(1).excitedBy(Term.constant(15));
    x.inhibitedBy(x.delayed(3).times(2));
    assertThat(net.build().simulate().equilibrium().stability())
        .isEqualTo(Equilibrium.Stability.MARGINAL);
  }
}
