package dev.primacy.kernel;

import static dev.primacy.kernel.Expect.after;
import static dev.primacy.kernel.Expect.close;
import static dev.primacy.kernel.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UndefinedValuesTest {
  private final NetworkBuilder net = Network.builder();
  private final Layer x = net.additive("x", 3).startingAt(1, 0, 2);
  // 1, NaN, 1
  private final Term ratio = x.dividedBy(x);

  static List<Integrator> integrators() {
    return List.of(
        Integrator.euler(0.1),
        Integrator.rk4(0.1),
        Integrator.exponentialMidpoint(0.1),
        Integrator.adaptive(1e-6),
        Integrator.discrete());
  }

  @Test
  void anUndefinedValueMeetsNoCondition() {
    var sim = net.build().simulate();
    List<Condition> undecided =
        List.of(
            ratio.allAbove(0),
            ratio.allBelow(2),
            ratio.anyAbove(2),
            ratio.anyBelow(0),
            ratio.select(1).eachAbove(0),
            ratio.allAbove(0).and(x.anyAbove(0)),
            x.anyAbove(9).or(ratio.allAbove(0)),
            Condition.of(ratio, values -> values[1] > 0),
            ratio.max().anyAbove(0),
            ratio.anyOn().anyBelow(0.5));
    assertThat(undecided)
        .noneMatch(sim::holds)
        .noneMatch(condition -> sim.holds(condition.negate()));
  }

  @Test
  void theOtherCellsCanStillDecide() {
    var sim = net.build().simulate();
    Condition undecided = ratio.allAbove(0);
    assertThat(
            List.of(
                ratio.anyAbove(0),
                ratio.anyBelow(2),
                ratio.allAbove(1).negate(),
                ratio.allBelow(1).negate(),
                undecided.or(x.anyAbove(1)),
                x.anyAbove(1).or(undecided),
                undecided.and(x.anyAbove(2)).negate(),
                x.anyAbove(2).and(undecided).negate(),
                Condition.of(ratio, values -> Double.isNaN(values[1])),
                Condition.of(x, values -> values[1] > 0).negate()))
        .allMatch(sim::holds);
  }

  @Test
  void noSignalAndNoMaximumHidesOne() {
    var sim = net.build().simulate();
    for (Term order : List.of(ratio, ratio.select(1, 0, 2), ratio.select(0, 2, 1))) {
      assertThat(sim.value(order.max(), 0)).isNaN();
      refused(() -> sim.largestCell(order), "undefined");
    }
    for (Signal signal :
        List.of(
            Signal.step(0),
            Signal.threshold(0),
            Signal.power(1.5),
            Signal.sigmoid(1, 4),
            Signal.logistic(1))) {
      assertThat(sim.value(ratio.through(signal), 1)).isNaN();
      assertThat(signal.apply(Double.NaN)).isNaN();
    }
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void aShutGateHoldsACellWhateverItsDrive(Integrator integrator) {
    var in = net.input("in", 3);
    Term undefined = in.dividedBy(in.sum());
    var whole = net.additive("whole", 3).startingAt(5).drivenBy(undefined).gatedBy(in.sum());
    var never =
        net.additive("never", 3).startingAt(5).shuntedBy(undefined).gatedBy(Term.constant(0));
    var each = net.additive("each", 3).startingAt(5).drivenBy(ratio).gatedBy(x);
    var w = net.weights("w", Wiring.dense(3, 3)).startingAt(5);
    w.learning(s -> Rate.of(s.atSource(ratio), Term.constant(0)).gatedBy(s.source()), x, x);
    var v = net.weights("v", Wiring.dense(3, 3)).startingAt(5);
    v.learning(s -> Rate.of(s.atTarget(ratio), Term.constant(0)).gatedBy(s.target()), x, x);
    var sim = net.build().simulate(integrator);
    sim.run(1);
    close(sim.values(Term.concat(whole, never, each)), 1e-12, 5, 5, 5, 5, 5, 5, 6, 5, 7);
    close(sim.matrix(w)[1], 1e-12, 6, 5, 7);
    close(sim.values(v.select(0, 3, 6)), 1e-12, 6, 5, 7);
    close(sim.rates(whole), 0, 0, 0, 0);
    close(sim.rates(v), 0, 1, 1, 1, 0, 0, 0, 2, 2, 2);
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void theErrorNamesTheTermThatIsUndefined(Integrator integrator) {
    var downstream = net.additive("downstream", 3);
    downstream.excitedBy(net.additive("y", 3).excitedBy(x, ratio.through(Signal.sigmoid(1))));
    var sim = net.build().simulate(integrator);
    refused(() -> sim.run(1), "layer 'y'", "cell 1", "the term 'x / x' is undefined");
    assertThat(sim.time()).isZero();
  }

  @ParameterizedTest
  @MethodSource("integrators")
  void alsoWhenItBecomesSoLater(Integrator integrator) {
    var falling = net.additive("falling", 1).startingAt(0.55).drivenBy(Term.constant(-1));
    net.additive("y", 1).excitedBy(falling.through(Signal.of("sqrt", Math::sqrt)).times(2));
    var sim = net.build().simulate(integrator);
    refused(() -> sim.run(3), "layer 'y'", "the term 'sqrt(falling)' is undefined");
  }

  @Test
  void aDivisionByZeroIsNamedToo() {
    net.additive("y", 3).excitedBy(Term.constant(1).dividedBy(x).plus(1));
    refused(() -> net.build().simulate().run(1), "the term '1 / x' is undefined");
  }

  @Test
  void aNameChangesNoResult() {
    List<UnaryOperator<Term>> ways =
        List.of(
            cell -> cell.through(Signal.step(0)),
            cell -> cell.named("same").through(Signal.of("outer", Signal.of("on", Signal.step(0)))),
            cell -> cell.through(w -> w > 0 ? 1 : 0),
            cell -> cell.through(Signal.step(Term.constant(0).named("zero"))),
            cell -> cell.delayed(1).anyOn());
    for (UnaryOperator<Term> isOn : ways) {
      var builder = Network.builder();
      var decaying = builder.additive("decaying", 1).decay(1).startingAt(1);
      var clock = builder.additive("clock", 1).excitedBy(isOn.apply(decaying));
      assertThat(after(1000, builder.build(), Integrator.euler(0.125), clock)).isEqualTo(1000);
    }
  }

  @Test
  void aSmoothFunctionLetsADecayEndAtZero() {
    x.decay(1);
    net.additive("y", 3).excitedBy(x.through(Math::sin), x.through(Signal.step(0.5)));
    assertThat(after(1000, net.build(), Integrator.euler(0.125), x)).isZero();
  }

  @Test
  void aNamedZeroDropsOutLikeAnyOther() {
    var y = net.shunting("y", 3).startingAt(1).decay(Term.constant(0).named("none")).restingAt(0);
    y.gatedBy(Term.constant(0).named("shut")).drivenBy(ratio);
    var z =
        net.habituativeGate("z", ratio)
            .depletion(Term.constant(0).named("no use"), Term.constant(0));
    var sim = net.build().simulate();
    sim.run(1);
    assertThat(sim.values(Term.concat(y, z))).containsOnly(1);
  }
}
