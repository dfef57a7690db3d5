package dev.primacy.cartword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Variable;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.lexicon.Lexicon;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Agreement with a separately written simulator, at the tolerances that come with its values. */
class ReferenceTest {
  private static JsonNode reference;
  private static double stateTolerance;
  private static double timeTolerance;

  @BeforeAll
  static void read() throws IOException {
    reference =
        new ObjectMapper()
            .readTree(ReferenceTest.class.getResource("/reference.json").openStream());
    stateTolerance = reference.at("/tolerance/state").asDouble();
    timeTolerance = reference.at("/tolerance/time").asDouble();
  }

  static Stream<JsonNode> cases() {
    return reference.get("cases").valueStream();
  }

  static Stream<JsonNode> casesWithStates() {
    return cases().filter(expected -> expected.has("states"));
  }

  @Test
  void presetsHaveTheReferenceConstants() {
    for (var preset : reference.get("presets").properties()) {
      var parameters = builder(preset.getKey()).build().parameters();
      preset
          .getValue()
          .forEachEntry(
              (name, value) ->
                  assertThat(parameters.get(name)).as(name).isEqualTo(value.asDouble()));
    }
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("cases")
  void perceptWinnerEpisodesAndPeaksAgree(JsonNode expected) {
    Hearing heard = model(expected).hear(text(expected.get("input")));
    assertHeard(heard, expected, text(expected.get("winner")));
    var items = heard.traces().get("C");
    for (int item = 0; item < 5; item++) {
      int cell = items.labels().indexOf(String.valueOf(item + 1));
      double peak = cell < 0 ? 0 : Arrays.stream(items.trace(cell)).max().orElseThrow();
      assertThat(peak)
          .isCloseTo(expected.get("peakC").get(item).asDouble(), within(stateTolerance));
    }
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("casesWithStates")
  void everyLayerAndGateAgrees(JsonNode expected) {
    Cartword model = model(expected);
    var net = Network.builder();
    var input = net.input("input", 5);
    model.addTo(net, "ear", input);
    Network network = net.build();
    var simulation = network.simulate(model.integrator());
    simulation.present(input, model.stimulus(text(expected.get("input")), 0));
    assertThat(network.variables()).hasSize(12);
    for (var state : expected.get("states").properties()) {
      simulation.run(Double.parseDouble(state.getKey()) - simulation.time());
      for (Variable variable : network.variables()) {
        JsonNode values = state.getValue().get(variable.name().substring("ear.".length()));
        assertThat(simulation.values(variable))
            .as("%s at time %s", variable, state.getKey())
            .containsExactly(
                values.valueStream().mapToDouble(JsonNode::asDouble).toArray(),
                within(stateTolerance));
      }
    }
  }

  @Test
  void realWordsAgree() throws IOException {
    JsonNode set = wordSet();
    Cartword model = modelOfWords(set);
    for (JsonNode expected : set.get("cases")) {
      assertHeard(
          model.hear(expected.get("input").asText()), expected, expected.get("winner").asText());
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theScoreOfTwoHundredWordsAgrees() throws IOException {
    JsonNode set = wordSet();
    Cartword model = modelOfWords(set);
    JsonNode score = set.get("maskedScore");
    List<Restoration.Outcome> outcomes =
        Restoration.measure(model, Restoration.Masking.NOISE, 200, 0, Parallel.threads(1))
            .outcomes();
    assertThat(outcomes).hasSize(score.get("trials").asInt());
    assertThat(outcomes)
        .filteredOn(Restoration.Outcome::rightWinner)
        .hasSize(score.get("rightChunk").asInt());
    assertThat(outcomes)
        .filteredOn(Restoration.Outcome::exact)
        .hasSize(score.get("rightPercept").asInt());
    assertThat(outcomes.stream().filter(o -> !o.exact()).map(o -> o.hearing().toString()))
        .containsExactly(
            score.at("/misses/0/input").asText() + " -> " + score.at("/misses/0/percept").asText());
  }

  private static JsonNode wordSet() throws IOException {
    return new ObjectMapper()
        .readTree(OutsideData.file("reference/cartword.json").toFile())
        .at("/wordSets/0");
  }

  private static Cartword modelOfWords(JsonNode set) {
    var words = Lexicon.builder();
    set.get("lexicon").forEach(word -> words.add(word.asText(), word.asText()));
    // The reference has all 39 phonemes. A word of one phoneme brings its symbol and no chunk.
    Lexicon.builtIn().symbols().forEach(symbol -> words.add(symbol, symbol));
    return Cartword.large().lexicon(words.build()).build();
  }

  private static void assertHeard(Hearing heard, JsonNode expected, String winner) {
    assertThat(heard.percept()).isEqualTo(expected.get("percept").asText());
    assertThat(heard.winner()).contains(winner);
    assertThat(heard.episodes()).hasSize(expected.get("episodes").size());
    for (int k = 0; k < heard.episodes().size(); k++) {
      JsonNode row = expected.get("episodes").get(k);
      Episode episode = heard.episodes().get(k);
      assertThat(episode.item() + 1).isEqualTo(row.get(0).asInt());
      assertThat(episode.onset()).isCloseTo(row.get(1).asDouble(), within(timeTolerance));
      assertThat(episode.offset()).isCloseTo(row.get(2).asDouble(), within(timeTolerance));
    }
  }

  private static Cartword.Builder builder(String preset) {
    return preset.equals("paper") ? Cartword.paper() : Cartword.large();
  }

  private static Cartword model(JsonNode expected) {
    var builder =
        builder(expected.get("preset").asText())
            .lexicon(Cartword.paper().build().lexicon())
            .positional(false);
    expected.path("override").forEachEntry((name, value) -> builder.set(name, value.asDouble()));
    return builder.build();
  }

  private static String text(JsonNode slots) {
    return slots.valueStream().map(ReferenceTest::token).collect(Collectors.joining(" "));
  }

  private static String token(JsonNode slot) {
    return slot.isObject()
        ? slot.propertyStream()
            .map(s -> s.getKey() + ":" + s.getValue())
            .collect(Collectors.joining("+"))
        : slot.asText();
  }
}
