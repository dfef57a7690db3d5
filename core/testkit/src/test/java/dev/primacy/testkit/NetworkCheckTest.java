package dev.primacy.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.junit.jupiter.api.Test;

/** Every check passes a sound network, and fails one that breaks its law with a small case. */
@PropertyDefaults(tries = 10, afterFailure = AfterFailureMode.RANDOM_SEED)
class NetworkCheckTest {
  /** The property must fail, and the message of its shrunken case starts so; ... is any text. */
  @Retention(RetentionPolicy.RUNTIME)
  @AddLifecycleHook(ExpectFailure.class)
  @interface ShrinksTo {
    String value();
  }

  static final class ExpectFailure implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      PropertyExecutionResult result = property.execute();
      assertThat(result.throwable().orElseThrow())
          .isInstanceOf(AssertionError.class)
          .hasMessageMatching(
              "(?s)"
                  + Pattern.quote(context.findAnnotation(ShrinksTo.class).orElseThrow().value())
                      .replace("...", "\\E.*\\Q")
                  + ".*");
      return result.mapToSuccessful();
    }
  }

  @Provide
  Arbitrary<double[]> patterns() {
    return Generators.patterns(3);
  }

  @Provide
  Arbitrary<Double> intensities() {
    return Generators.intensities(2, 100);
  }

  @Provide
  Arbitrary<int[]> relabellings() {
    return Generators.relabellings(3);
  }

  @Provide
  Arbitrary<int[][]> wirings() {
    return Generators.wirings(3, 2);
  }

  @Provide
  Arbitrary<double[][]> symmetric() {
    return Generators.symmetricStrengths(3);
  }

  @Provide
  Arbitrary<double[][]> anyStrengths() {
    return Generators.strengths(3, 3);
  }

  @Property(seed = "1")
  void aShuntingSurroundPasses(
      @ForAll("patterns") double[] pattern,
      @ForAll("intensities") double intensity,
      @ForAll("relabellings") int[] relabelling) {
    check(
            pattern,
            (net, in) -> net.shunting("x", 3).decay(1).excitedBy(in).inhibitedBy(in.offSurround()))
        .lasting(2)
        .totalStaysWithin(0, 1)
        .isNormalized(1)
        .keepsRatiosAt(intensity, 1e-6)
        .isSymmetricUnder(relabelling, 1e-6)
        .survivesHalving(Integrator::rk4, 0.02, 1e-6);
  }

  @Property(seed = "1")
  @ShrinksTo("the total left [0, 1] at time 0.0000\n  pattern: [0, 0, 0.01]\n  cells: [0, 40, 0]")
  void theTotalCountsCellsWithoutInput(@ForAll("patterns") double[] pattern) {
    check(pattern, (net, in) -> net.additive("x", 3).startingAt(0, 40, 0)).totalStaysWithin(0, 1);
  }

  @Property(seed = "1")
  @ShrinksTo("not normalized: at intensity ... outside (0, 1]\n  pattern: [0, 0.01, 0.01]")
  void cellsThatSaturateOneByOneAreNotNormalized(@ForAll("patterns") double[] pattern) {
    check(pattern, (net, in) -> net.shunting("x", 3).decay(1).excitedBy(in))
        .using(Integrator.exponentialMidpoint(0.05))
        .isNormalized(1);
  }

  @Property(seed = "1")
  @ShrinksTo("not normalized: the total does not level off\n  pattern: [0, 0, 0.01]")
  void aLinearLayerDoesNotLevelOff(@ForAll("patterns") double[] pattern) {
    check(pattern, (net, in) -> net.additive("x", 3).decay(1).excitedBy(in)).isNormalized(1e9);
  }

  @Property(seed = "1")
  @ShrinksTo("ratios depend on intensity: ...pattern: [0, 0.01, 0.02]...shares at 2: ")
  void saturationFlattensRatios(
      @ForAll("patterns") double[] pattern, @ForAll("intensities") double intensity) {
    check(pattern, (net, in) -> net.shunting("x", 3).decay(1).excitedBy(in))
        .keepsRatiosAt(intensity, 1e-6);
  }

  @Property(seed = "1")
  void instarsOfSharesNormalize(@ForAll("patterns") double[] pattern) {
    checkWeights(pattern, Wiring.dense(3, 2), LearningLaw.selfNormalizingInstar(100));
  }

  @Property(seed = "1")
  @ShrinksTo(
      "the weights do not normalize: those of target 0 sum to ..., not 1\n  pattern: [0, 0, 0.01]")
  void plainInstarsDoNot(@ForAll("patterns") double[] pattern, @ForAll("wirings") int[][] wiring) {
    checkWeights(pattern, Wiring.sparse(3, wiring), LearningLaw.instar(1));
  }

  @Property(seed = "1")
  @ShrinksTo("not symmetric under the relabelling ...pattern: [0, 0, 0.01]")
  void aFavouredCellBreaksSymmetry(
      @ForAll("patterns") double[] pattern, @ForAll("relabellings") int[] relabelling) {
    check(
            pattern,
            (net, in) -> net.additive("x", 3).decay(1).excitedBy(in, Term.constant(0.1, 0, 0)))
        .isSymmetricUnder(relabelling, 1e-6);
  }

  @Property(seed = "1")
  void symmetricInhibitionHasALiapunovFunction(
      @ForAll("patterns") double[] pattern, @ForAll("symmetric") double[][] strengths) {
    checkEnergy(pattern, strengths);
  }

  @Property(seed = "1")
  @ShrinksTo("the Liapunov function rose from ...pattern: [0, 0, 0.01]")
  void oneWayInhibitionRaisesIt(
      @ForAll("patterns") double[] pattern, @ForAll("anyStrengths") double[][] strengths) {
    checkEnergy(pattern, strengths);
  }

  @Property(seed = "1")
  @ShrinksTo(
      "the result depends on the step: ...pattern: [0, 0, 0.01]\n  at step 0.5: [0, 0, 0.0075]")
  void aLongEulerStepDoesNotSurviveHalving(@ForAll("patterns") double[] pattern) {
    check(pattern, (net, in) -> net.additive("x", 3).decay(1).excitedBy(in))
        .lasting(1)
        .survivesHalving(Integrator::euler, 0.5, 1e-6);
  }

  @Test
  void aSilentOrBrokenNetworkPassesNothingByDefault() {
    double[] pattern = {1, 0, 0};
    NetworkCheck silent = check(pattern, (net, in) -> net.additive("x", 3));
    assertThatThrownBy(() -> silent.isNormalized(1)).hasMessageContaining("the total is 0");
    assertThatThrownBy(() -> silent.keepsRatiosAt(2, 1)).hasMessageContaining("no ratios");
    assertThatThrownBy(() -> silent.neverRaises(x -> Double.NaN, 1))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> silent.isSymmetricUnder(new int[] {0, 0, 1}, 1))
        .isInstanceOf(PrimacyException.class);
    NetworkCheck undefined = check(pattern, (net, in) -> in.dividedBy(net.additive("x", 3)));
    assertThatThrownBy(() -> undefined.survivesHalving(Integrator::rk4, 1, 1))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(
            () ->
                checkWeights(
                    new double[3], Wiring.dense(3, 2), LearningLaw.selfNormalizingInstar(1)))
        .hasMessageContaining("none of them has learned");
  }

  private static NetworkCheck check(
      double[] pattern, BiFunction<NetworkBuilder, Input, Term> wire) {
    var net = Network.builder();
    Input input = net.input("input", 3);
    Term layer = wire.apply(net, input);
    return NetworkCheck.of(net.build(), input, layer, pattern);
  }

  private static void checkWeights(double[] pattern, Wiring wiring, LearningLaw law) {
    var net = Network.builder();
    Input input = net.input("input", 3);
    Weights weights =
        net.weights("w", wiring).startingAt(0.2).learning(law, input, Term.constant(1, 0));
    NetworkCheck.of(net.build(), input, input.via(weights), pattern)
        .normalizesWeights(weights, 1, 1e-3);
  }

  /** For symmetric C, {@code dx/dt = -x + I - C x} descends {@code x (x + C x) / 2 - I x}. */
  private static void checkEnergy(double[] pattern, double[][] strengths) {
    ToDoubleFunction<double[]> energy =
        x -> {
          double sum = 0;
          for (int i = 0; i < 3; i++) {
            sum += x[i] * (x[i] / 2 - pattern[i]);
            for (int k = 0; k < 3; k++) {
              sum += x[i] * strengths[i][k] * x[k] / 2;
            }
          }
          return sum;
        };
    check(
            pattern,
            (net, in) -> {
              Layer x = net.additive("x", 3).decay(1).excitedBy(in);
              return x.inhibitedBy(x.via(Pathway.dense(strengths)));
            })
        .using(Integrator.rk4(0.05))
        .neverRaises(energy, 1e-12);
  }
}
