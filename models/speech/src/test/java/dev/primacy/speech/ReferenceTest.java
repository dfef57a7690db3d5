package dev.primacy.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.kernel.Recording;
import dev.primacy.lexicon.Entry;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Agreement with a separately written simulator. */
class ReferenceTest {
  static Stream<JsonNode> cases() {
    return Fields.REFERENCE.get("cases").valueStream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void hearsTheSameWordsAtTheSameTimes(JsonNode trial) {
    var builder = Fields.small("elastic", 0);
    trial.get("parameters").forEachEntry((name, value) -> builder.set(name, value.asDouble()));
    List<HeardWord> heard = builder.build().listen(trial.get("input").asText());
    assertThat(heard).hasSize(trial.get("output").size());
    for (int k = 0; k < heard.size(); k++) {
      JsonNode expected = trial.get("output").get(k);
      HeardWord word = heard.get(k);
      assertThat(word.word().map(Entry::word).orElse("?")).isEqualTo(expected.get("word").asText());
      assertThat(String.join(" ", word.percept())).isEqualTo(expected.get("percept").asText());
      assertThat(word.time()).isCloseTo(expected.get("time").asDouble(), within(0.15));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void elasticCellsAndFrequenciesChangeNoWord(JsonNode trial) {
    assertThat(StreamingField.of(Fields.SMALL).listen(trial.get("input").asText()))
        .map(heard -> heard.word().map(Entry::word).orElse("?"))
        .isEqualTo(trial.get("output").findValuesAsText("word"));
  }

  @Test
  void cellsTakeTheSameCourse() {
    JsonNode course = Fields.REFERENCE.get("course");
    String[] words = course.get("cells").valueStream().map(JsonNode::asText).toArray(String[]::new);
    Recording traces =
        Fields.small("elastic", 0).build().trace(course.get("input").asText(), words).activities();
    for (var expected : course.get("c").properties()) {
      double time = Double.parseDouble(expected.getKey());
      int sample = (int) Math.round(time * 50);
      assertThat(traces.times()[sample]).isEqualTo(time);
      assertThat(traces.sample(sample))
          .containsExactly(
              expected.getValue().valueStream().mapToDouble(JsonNode::asDouble).toArray(),
              within(0.003));
    }
  }
}
