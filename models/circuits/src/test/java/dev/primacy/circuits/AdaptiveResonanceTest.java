package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class AdaptiveResonanceTest {
  private static final int NONE = -1;

  /** A network that is shown one pattern after another, with no gap between them. */
  private static final class Art {
    final AdaptiveResonance.Layers layers;
    final Simulation sim;
    final Input input;

    Art(Circuit.Builder<AdaptiveResonance> circuit, int features, int categories) {
      var net = Network.builder();
      input = net.input("input", features);
      layers = circuit.build().addTo(net, "art", input, categories);
      sim = net.build().simulate();
    }

    int show(double[] pattern) {
      sim.set(input, pattern);
      sim.run(0.1);
      if (!sim.runUntil(layers.resonance().anyAbove(0), 3 * layers.resonance().size()).reached()) {
        return NONE;
      }
      sim.run(1.5);
      return sim.largestCell(layers.resonance());
    }

    int resets() {
      return sim.times(layers.reset()).length;
    }
  }

  /** Fast-learning ART 1 with L = 3, as an algorithm. Ties go to the first category. */
  private static final class Algorithm {
    final List<double[]> templates = new ArrayList<>();
    final double vigilance;
    final int categories;
    int resets;

    Algorithm(double vigilance, int categories) {
      this.vigilance = vigilance;
      this.categories = categories;
    }

    int show(double[] pattern) {
      int candidates = Math.min(templates.size() + 1, categories);
      List<Integer> order =
          IntStream.range(0, candidates)
              .boxed()
              .filter(j -> input(j, pattern) > 0)
              .sorted(Comparator.comparingDouble(j -> -input(j, pattern)))
              .toList();
      for (int j : order) {
        if (j == templates.size()) {
          templates.add(pattern);
        }
        double[] matched = both(templates.get(j), pattern);
        if (Draws.sum(matched) / Draws.sum(pattern) >= vigilance) {
          templates.set(j, matched);
          return j;
        }
        resets++;
      }
      return NONE;
    }

    private double input(int j, double[] pattern) {
      return j == templates.size()
          ? 1.5 * Draws.sum(pattern) / (2 + pattern.length)
          : 3 * Draws.sum(both(templates.get(j), pattern)) / (2 + Draws.sum(templates.get(j)));
    }
  }

  private static Circuit.Builder<AdaptiveResonance> vigilance(double rho) {
    return AdaptiveResonance.builder().set("vigilance", rho);
  }

  private static double[] both(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).toArray();
  }

  private static double[] window(int size, int from, int width) {
    return IntStream.range(0, size)
        .mapToDouble(i -> i >= from && i < from + width ? 1 : 0)
        .toArray();
  }

  /** A window that slides, cell by cell, until nothing of the first is left. */
  private static List<double[]> drift(int width) {
    return IntStream.rangeClosed(0, width).mapToObj(k -> window(2 * width, k, width)).toList();
  }

  private static ToIntFunction<double[]> competitiveLearning(int features, int cells, long seed) {
    var net = Network.builder();
    var input = net.input("input", features);
    var layers = CompetitiveLearning.builder().build().addTo(net, "c", input, cells, seed);
    var sim = net.build().simulate(Integrator.exponentialMidpoint(0.05));
    return pattern -> {
      sim.present(input, Stimulus.pattern(pattern).lasting(3).after(1.1));
      sim.run(4);
      return sim.largestCell(layers.choice());
    };
  }

  /** How many patterns reach another category after all were learned than when they came. */
  private static long recoded(ToIntFunction<double[]> show, List<double[]> patterns) {
    int[] first = patterns.stream().mapToInt(show).toArray();
    assertThat(first).doesNotContain(NONE);
    return IntStream.range(0, first.length)
        .filter(k -> show.applyAsInt(patterns.get(k)) != first[k])
        .count();
  }

  /** The drift from (10, 0) to (0, 10), with a cell for each unit, is a window of width 10. */
  @Test
  void theDriftThatRecodesCompetitiveLearningRecodesNoCategory() {
    assertThat(recoded(competitiveLearning(20, 4, 1), drift(10))).isPositive();
    assertThat(recoded(new Art(AdaptiveResonance.builder(), 20, 4)::show, drift(10))).isZero();
  }

  @Test
  void readAsOnOrOffTheEndOfThatDriftTakesOverTheCategoryOfItsMiddle() {
    var art = new Art(AdaptiveResonance.builder(), 3, 3);
    assertThat(IntStream.of(0, 1, 9, 10, 0, 5).map(k -> art.show(new double[] {10 - k, k, 0})))
        .containsExactly(0, 1, 1, 1, 0, 2);
  }

  @Property(tries = 6, seed = "1")
  void aSlidingWindowIsRecodedOnlyWithoutTheMatchingRule(@ForAll long seed) {
    var draw = new Draws(seed);
    int width = draw.count(5, 10);
    double rho = draw.number(0.6, 1);
    var matching = new Art(vigilance(rho), 2 * width, width + 1);
    var blind = new Art(vigilance(rho).set("B", 0).set("D", 0), 2 * width, width + 1);
    assertThat(recoded(matching::show, drift(width))).isZero();
    assertThat(recoded(blind::show, drift(width))).isPositive();
    assertThat(recoded(competitiveLearning(2 * width, width + 1, seed), drift(width))).isPositive();
  }

  @Property(tries = 8, seed = "2")
  void aSubsetAndItsSupersetEachReachTheirOwnCategoryAtOnce(@ForAll long seed) {
    var draw = new Draws(seed);
    int whole = draw.count(3, 12);
    double[][] pair = {window(12, 0, draw.count(1, 2 * whole / 3)), window(12, 0, whole)};
    for (int first = 0; first < 2; first++) {
      var art = new Art(AdaptiveResonance.builder(), 12, 3);
      int[] chosen = new int[2];
      for (int k = first; k < first + 4; k++) {
        chosen[k % 2] = art.show(pair[k % 2]);
      }
      int resets = art.resets();
      assertThat(chosen).doesNotHaveDuplicates().doesNotContain(NONE);
      assertThat(new int[] {art.show(pair[first]), art.show(pair[1 - first])})
          .containsExactly(chosen[first], chosen[1 - first]);
      assertThat(art.resets()).isEqualTo(resets);
    }
  }

  @Test
  void withoutResetASubsetCapturesItsSuperset() {
    var art = new Art(vigilance(0), 12, 3);
    assertThat(art.show(window(12, 0, 3))).isEqualTo(art.show(window(12, 0, 6))).isZero();
    assertThat(art.resets()).isZero();
  }

  @Property(tries = 8, seed = "3")
  void choicesResetsAndWeightsEqualThoseOfTheAlgorithm(@ForAll long seed) {
    assertEqualsTheAlgorithm(new Draws(seed), 16, 10);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theyDoSoInManyLargerNetworks() {
    IntStream.range(0, 150)
        .forEach(k -> assertEqualsTheAlgorithm(new Draws(Seeds.derive(1, k)), 60, 20));
  }

  private static void assertEqualsTheAlgorithm(Draws draw, int mostFeatures, int mostCategories) {
    int features = draw.count(4, mostFeatures);
    int categories = draw.count(2, mostCategories);
    double rho = draw.count(1, 10) / 10.0;
    var art = new Art(vigilance(rho), features, categories);
    var algorithm = new Algorithm(rho, categories);
    double[] pattern = new double[features];
    for (int trial = 0; trial < 20; trial++) {
      double[] next = Arrays.stream(draw.signs(features)).map(x -> Math.max(x, 0)).toArray();
      if (!Arrays.equals(next, pattern)) {
        pattern = next;
        assertThat(art.show(pattern)).isEqualTo(algorithm.show(pattern));
        assertThat(art.resets()).isEqualTo(algorithm.resets);
      }
    }
    for (int j = 0; j < algorithm.templates.size(); j++) {
      int category = j;
      double[] template = algorithm.templates.get(j);
      assertThat(art.sim.matrix(art.layers.bottomUp())[j])
          .containsExactly(Draws.scaled(template, 3 / (2 + Draws.sum(template))), within(1e-9));
      assertThat(
              Arrays.stream(art.sim.matrix(art.layers.topDown()))
                  .mapToDouble(row -> row[category])
                  .toArray())
          .containsExactly(template, within(1e-9));
    }
  }

  @Test
  void aFeatureNeedsBothItsInputAndTheExpectation() {
    var art = new Art(vigilance(0.5), 4, 2);
    art.show(new double[] {1, 1, 0, 0});
    art.sim.freezeLearning();
    assertThat(art.show(new double[] {1, 0, 1, 0})).isZero();
    assertThat(art.sim.values(art.layers.features()))
        .containsExactly(new double[] {0.4 / 7.9, -0.6 / 6.9, -0.5 / 7, -1.5 / 6}, within(1e-9));
  }

  @Test
  void pulsesWithGapsTeachTheSameAndSilenceTeachesNothing() {
    var art = new Art(AdaptiveResonance.builder(), 4, 2);
    art.sim.present(
        art.input, Stimulus.cells(0, 1).lasting(5).then(Stimulus.cells(2).lasting(5).after(3)));
    art.sim.run(30);
    assertThat(art.sim.values(art.layers.topDown()))
        .containsExactly(new double[] {1, 0, 1, 0, 0, 1, 0, 0}, within(1e-9));
    assertThat(art.sim.values(art.layers.categories())).containsOnly(0);
  }

  @Test
  void tooManyFeaturesAreRefused() {
    Term input = Term.constant(new double[1001]);
    assertThatThrownBy(() -> vigilance(1).build().addTo(Network.builder(), "art", input, 2))
        .isInstanceOf(PrimacyException.class)
        .hasMessageContaining("features must be from 1 to 1000");
  }
}
