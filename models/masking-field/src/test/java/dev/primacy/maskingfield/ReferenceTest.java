package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.cell;
import static dev.primacy.maskingfield.Reference.doubles;
import static dev.primacy.maskingfield.Reference.ints;
import static dev.primacy.maskingfield.Reference.section;
import static dev.primacy.maskingfield.Reference.symbols;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.store.StoreLayers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class ReferenceTest {
  /** A field in a network of the caller's own. */
  private record Rig(Input input, StoreLayers memory, MaskingFieldLayers field, Simulation run) {
    static Rig of(MaskingField field) {
      NetworkBuilder net = Network.builder();
      Input input = net.input("input", field.items().size());
      StoreLayers memory = field.memory().addTo(net, "memory", input);
      MaskingFieldLayers layers = field.addTo(net, "field", memory.working());
      Simulation run = net.build().simulate(Integrator.exponentialMidpoint(0.01));
      return new Rig(input, memory, layers, run);
    }
  }

  @Test
  void memoryAndGates() {
    for (JsonNode list : section("memory")) {
      Rig rig = Rig.of(MaskingField.builder().allLists(list.get("items").asInt(), 1).build());
      rig.run.present(rig.input, Stimulus.sequence(0.75, 0.75, ints(list.get("list"))));
      for (int k = 0; k < list.get("list").size(); k++) {
        rig.run.run(1.5);
        assertClose(rig.run.values(rig.memory.working()), list.get("x").get(k), 1e-4);
        assertClose(rig.run.values(rig.field.gates()), list.get("Z").get(k), 1e-4);
      }
    }
  }

  @Test
  void aStepThatTheFieldOutrunsStillFindsEveryChunk() {
    MaskingField field = MaskingField.full(3).build();
    Rig rig = Rig.of(field);
    rig.run.integrateWith(Integrator.rk4(0.01));
    for (Chunk chunk : field.chunks()) {
      rig.run.reset();
      int[] items = field.itemsOf(chunk.list());
      rig.run.present(rig.input, Stimulus.sequence(0.75, 0.75, items));
      assertThat(rig.run.runUntil(rig.field.chosen(), 50).reached()).isTrue();
      assertThat(rig.run.largestCell(rig.field.cells())).as("%s", chunk).isEqualTo(chunk.cell());
    }
  }

  @Test
  void derivatives() {
    JsonNode state = section("derivative");
    int[][] items = new int[state.get("cells").size()][];
    // The table of items comes first, so that the numbers agree.
    var growth = new Growth(Fields.list("1 2 3 4"), List.of());
    var builder = new MaskingField.Builder(growth, Settings.DEFAULTS);
    for (int j = 0; j < items.length; j++) {
      items[j] = ints(state.get("cells").get(j));
      builder.chunk(symbols(state.get("cells").get(j)), doubles(state.get("weights").get(j)));
    }
    assertClose(MaskingSurround.of(4, items).normalizers(), state.get("N"), 0);
    Rig rig = Rig.of(builder.build());
    rig.run.set(rig.memory.working(), doubles(state.get("x")));
    rig.run.set(rig.memory.stored(), doubles(state.get("y")));
    rig.run.set(rig.field.gates(), doubles(state.get("Z")));
    rig.run.set(rig.field.cells(), doubles(state.get("c")));
    for (String moment : List.of("betweenPulses", "whileItem1IsOn")) {
      JsonNode rates = state.get(moment);
      assertClose(rig.run.rates(rig.memory.working()), rates.get("dx"), 1e-9);
      assertClose(rig.run.rates(rig.memory.stored()), rates.get("dy"), 1e-9);
      assertClose(rig.run.rates(rig.field.gates()), rates.get("dZ"), 1e-9);
      assertClose(rig.run.rates(rig.field.cells()), rates.get("dc"), 1e-9);
      rig.run.setCell(rig.input, 1, 1);
    }
  }

  @Test
  void allTenFieldSizesAreSelectiveWithOneParameterSet() {
    assertThat(section("selectivity")).hasSize(10);
    for (JsonNode size : section("selectivity")) {
      MaskingField field = Reference.balancedField(size);
      assertThat(field.size()).isEqualTo(size.get("cells").asInt());
      for (int copy = 0; copy < size.get("copies").asInt(); copy++) {
        for (int length = 1; length <= 4; length++) {
          double[] expected = doubles(size.get("weightsByCopyAndSize").get(copy).get(length - 1));
          assertThat(Reference.weights(size, copy, length))
              .containsExactly(expected, within(1e-10));
        }
      }
      size.get("trials").forEach(trial -> watch(field, trial, 0));
    }
  }

  @Test
  void trajectory() {
    JsonNode expected = section("trajectory");
    MaskingField field = Reference.balancedField(expected);
    Recording cells =
        watch(field, expected.get("trials").get(0), ints(expected.get("watchedCells")));
    double[] times = doubles(expected.get("times"));
    for (int k = 0; k < times.length; k++) {
      double[] actual = cells.sample((int) Math.round(times[k] / 0.05));
      double[] row = doubles(expected.get("c").get(k));
      for (int j = 0; j < row.length; j++) {
        assertThat(actual[j]).isCloseTo(row[j], within(0.001 + 0.01 * Math.abs(row[j])));
      }
    }
  }

  @Test
  void winnersWithoutLearning() {
    MaskingField field = Reference.learningField().build();
    int[] expected = ints(section("learning").get("withoutLearning").get("winners"));
    List<Recognition> actual = field.recognizeAll(field.lists(), Parallel.threads(1));
    assertThat(IntStream.range(0, 205).filter(k -> cell(actual.get(k)) != expected[k]))
        .hasSizeLessThanOrEqualTo(2);
    assertThat(actual.stream().map(Fields::cell).distinct()).hasSizeBetween(100, 120);
  }

  @Test
  void oneUnsupervisedTrial() {
    JsonNode expected = section("learning").get("oneUnsupervisedTrial");
    MaskingField field =
        Reference.learningField().learningRate(expected.get("rate").asDouble()).build();
    Chunk winner =
        field.unsupervisedLearner().present(symbols(expected.get("list"))).winner().orElseThrow();
    assertThat(winner.cell()).isEqualTo(expected.get("winner").asInt());
    assertThat(winner.weights())
        .containsExactly(doubles(expected.get("weightsAfter")), within(2e-4));
  }

  @Test
  void firstSupervisedEpoch() {
    supervisedEpochs(1);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void allSupervisedEpochs() {
    JsonNode expected = section("learning").get("supervised");
    Epoch last = supervisedEpochs(expected.get("resetsPerEpoch").size());
    assertThat(last.resets()).isZero();
    double error = expected.get("maxWeightError").asDouble();
    assertThat(last.weightError()).isCloseTo(error, within(0.05 * error));
  }

  @Test
  void wordsInDeferredMode() {
    JsonNode expected = section("lexicon");
    List<List<String>> words = new ArrayList<>();
    expected.get("words").forEach(word -> words.add(Fields.list(word.asText())));
    MaskingField field = MaskingField.builder().lists(words).deferred(true).build();
    for (int k = 0; k < words.size(); k++) {
      JsonNode weights = expected.get("weightsByLength").get(String.valueOf(words.get(k).size()));
      assertThat(field.chunks().get(k).weights()).containsExactly(doubles(weights), within(1e-5));
      Recognition result = field.recognize(words.get(k));
      assertThat(cell(result)).isEqualTo(expected.get("winners").get(k).asInt());
      assertThat(result.time()).isCloseTo(expected.get("times").get(k).asDouble(), within(0.05));
    }
  }

  private static Epoch supervisedEpochs(int count) {
    int[] resets = ints(section("learning").get("supervised").get("resetsPerEpoch"));
    MaskingField field = Reference.learningField().build();
    List<Epoch> epochs = field.supervisedLearner().learn(field.lists(), count);
    for (int k = 0; k < count; k++) {
      assertThat((double) epochs.get(k).resets())
          .isCloseTo(resets[k], within(3 + 0.03 * resets[k]));
    }
    Epoch last = epochs.get(count - 1);
    assertThat(last.distinct()).isEqualTo(205);
    for (Recognition trial : last.trials()) {
      assertThat(trial.winner().orElseThrow().symbols())
          .containsExactlyInAnyOrderElementsOf(trial.input());
    }
    return last;
  }

  private static Recording watch(MaskingField field, JsonNode expected, int... cells) {
    RecordedTrial trial = field.record(symbols(expected.get("list")), cells);
    assertThat(trial.selective()).isTrue();
    assertThat(cell(trial.recognition())).isEqualTo(expected.get("winner").asInt());
    assertThat(trial.recognition().time()).isCloseTo(expected.get("time").asDouble(), within(0.05));
    assertThat(trial.finalActivity())
        .isCloseTo(expected.get("finalActivity").asDouble(), within(1e-3));
    return trial.cells();
  }

  private static void assertClose(double[] actual, JsonNode node, double relative) {
    double[] expected = doubles(node);
    assertThat(actual).hasSameSizeAs(expected);
    for (int k = 0; k < expected.length; k++) {
      assertThat(actual[k]).isCloseTo(expected[k], within(relative * Math.abs(expected[k])));
    }
  }
}
