package dev.primacy.circuits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LaminartTest {
  private static final Shape ROW = Shape.of(41);
  private static final Term NOTHING = Term.constant(0);
  private static final double SETTLED = 400;

  private record Area(Laminart.Layers layers, Simulation sim) {
    static Area of(Circuit.Builder<Laminart> circuit, Term across, Term down, Term attention) {
      var net = Network.builder();
      var layers = circuit.build().addTo(net, "area", across, down, attention);
      return new Area(layers, net.build().simulate());
    }

    static Area settled(Circuit.Builder<Laminart> circuit, Term input, Term attention) {
      Area area = of(circuit, input, NOTHING, attention);
      area.sim.run(SETTLED);
      return area;
    }

    int[] seen() {
      return above0(sim.values(layers.horizontal().output()));
    }

    double layer4() {
      return sim.value(layers.horizontal().layer4().max(), 0);
    }
  }

  private static int[] above0(double[] values) {
    return IntStream.range(0, values.length).filter(i -> values[i] > 0).toArray();
  }

  private static Term bar(int from, int length, double contrast) {
    return Term.constant(ROW.pattern((row, i) -> i >= from && i < from + length ? contrast : 0));
  }

  private static int[] cells(int from, int length) {
    return IntStream.range(from, from + length).toArray();
  }

  private static void assertGroups(
      Circuit.Builder<Laminart> circuit, double contrast, int shortest, Draws draw) {
    int from = draw.count(3, 8);
    int length = draw.count(shortest, 12);
    int gap = draw.count(1, 3);
    Term one = bar(from, length, contrast);
    Term two = one.plus(bar(from + length + gap, length, contrast));
    assertThat(Area.settled(circuit, one, NOTHING).seen()).isEqualTo(cells(from, length));
    assertThat(Area.settled(circuit, two, NOTHING).seen()).isEqualTo(cells(from, 2 * length + gap));
    assertThat(Area.settled(circuit.set("grouping", 0), two, NOTHING).seen())
        .contains(from)
        .doesNotContain(cells(from + length, gap));
  }

  @Property(tries = 6, seed = "1")
  void horizontalLinksCompleteAGapAndOneBarDoesNotSpread(@ForAll long seed) {
    assertGroups(Laminart.builder(), 1, 4, new Draws(seed));
    assertGroups(Laminart.balanced(), 2, 5, new Draws(seed));
  }

  @Test
  void groupingHoldsOnlyInANarrowRange() {
    Term one = bar(11, 8, 1);
    Term two = one.plus(bar(22, 8, 1));
    Area area = Area.settled(Laminart.builder(), two, NOTHING);
    assertThat(area.sim.value(area.layers.horizontal().layer23(), 20))
        .isCloseTo(0.212, within(1e-3));
    assertThat(Area.settled(Laminart.builder().set("H", 5), two, NOTHING).seen())
        .doesNotContain(20);
    assertThat(Area.settled(Laminart.builder().set("H", 7), one, NOTHING).seen()).contains(10, 19);
    assertThat(Area.settled(Laminart.builder(), two.times(0.25), NOTHING).seen())
        .doesNotContain(20);
    assertThat(Area.settled(Laminart.builder(), one.plus(bar(23, 8, 1)), NOTHING).seen())
        .doesNotContain(20);
  }

  @Test
  void onASheetEachOrientationGroupsAlongItselfOnly() {
    Shape sheet = Shape.of(21, 5);
    double[] bars =
        sheet.pattern((row, i) -> i == 2 && row > 2 && row < 18 && Math.abs(row - 10) > 1 ? 1 : 0);
    Term input = Term.constant(bars).reshaped(sheet);
    Area along = Area.of(Laminart.builder(), input.times(0), input, NOTHING);
    along.sim.run(SETTLED);
    assertThat(above0(along.sim.values(along.layers.vertical().output())))
        .isEqualTo(IntStream.range(3, 18).map(row -> sheet.cell(row, 2)).toArray());
    assertThat(along.seen()).isEmpty();
    assertThat(Area.settled(Laminart.builder(), input, NOTHING).seen())
        .isNotEmpty()
        .doesNotContain(sheet.cell(10, 2));
  }

  /** The claim that attention only primes fails for the given equations. */
  @Property(tries = 4, seed = "2")
  void allButFaintAttentionDrivesLayer4AsABarDoes(@ForAll long seed) {
    var draw = new Draws(seed);
    Term place = bar(draw.count(5, 20), draw.count(4, 12), 1);
    Area faint = Area.settled(Laminart.builder(), place.times(0), place.times(0.02));
    assertThat(faint.layer4()).isBetween(0.03, 0.05);
    assertThat(faint.seen()).isEmpty();
    Area strong =
        Area.settled(Laminart.builder(), place.times(0), place.times(draw.number(0.05, 1)));
    assertThat(strong.layer4()).isGreaterThan(0.35);
    assertThat(strong.seen()).isNotEmpty();
  }

  @Property(tries = 6, seed = "3")
  void aBalancedSurroundKeepsAttentionAloneFromBeingSeen(@ForAll long seed) {
    var draw = new Draws(seed);
    Term place = bar(draw.count(5, 20), draw.count(2, 12), 1);
    Term attention = place.times(0.05 * Math.pow(200, draw.number(0, 1)));
    Area area = Area.of(Laminart.balanced(), place.times(0), NOTHING, attention);
    var driven = area.layers.horizontal().output().anyAbove(0);
    assertThat(area.sim.runUntil(driven, SETTLED).reached()).isFalse();
    assertThat(area.layer4()).isLessThan(0.17);
    assertThat(Area.settled(Laminart.balanced(), place.times(0), place).seen()).isEmpty();
    assertThat(Area.settled(Laminart.balanced().set("surround", 0), place.times(0), place).seen())
        .isNotEmpty();
  }

  @Property(tries = 3, seed = "4")
  void faintAttentionLetsAFaintBarBeSeen(@ForAll long seed) {
    var draw = new Draws(seed);
    Term place = bar(draw.count(5, 20), draw.count(3, 12), 1);
    for (var circuit : Arrays.asList(Laminart.builder(), Laminart.balanced())) {
      Term faint = place.times(0.08);
      Term attention = place.times(0.03);
      assertThat(Area.settled(circuit, faint, NOTHING).seen()).isEmpty();
      assertThat(Area.settled(circuit, place.times(0), attention).seen()).isEmpty();
      assertThat(Area.settled(circuit, faint, attention).seen()).isNotEmpty();
    }
  }
}
