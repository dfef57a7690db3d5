package dev.primacy.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compares every variant with a separately written simulator. */
class ReferenceTest {
  @TestFactory
  Stream<DynamicTest> everyCase() throws IOException {
    JsonNode file = new ObjectMapper().readTree(getClass().getResource("/store.json").openStream());
    assertThat(file.get("cases")).hasSize(22);
    return file.get("cases")
        .valueStream()
        .map(
            c ->
                DynamicTest.dynamicTest(
                    c.get("variant") + " " + c.path("parameters"),
                    () -> check(c, file.get("tolerance"))));
  }

  private static void check(JsonNode reference, JsonNode tolerances) {
    var variant = Store.Variant.of(reference.get("variant").asText());
    var builder =
        Store.builder(variant)
            .timing(reference.get("on").asDouble(), reference.get("off").asDouble());
    reference.path("parameters").forEachEntry((name, value) -> builder.set(name, value.asDouble()));
    Presentation<Integer> list = Presentation.of(integers(reference.path("items")));
    for (JsonNode together : reference.path("presentations")) {
      list = list.thenTogether(integers(together));
    }

    StoredList<Integer> stored = builder.build().store(list);

    double relative =
        tolerances.get(variant.storesRepeats() ? "relative_store3" : "relative").asDouble();
    assertThat(stored.activity()).hasSize(reference.get("x").size());
    for (int i = 0; i < stored.items().size(); i++) {
      assertThat(stored.activity()[i])
          .isCloseTo(reference.get("x").get(i).asDouble(), withinPercentage(100 * relative));
    }
    if (variant.storesRepeats()) {
      assertThat(Arrays.stream(stored.repeatCells()).map(cell -> cell + 1))
          .isEqualTo(integers(reference.get("cells")));
    }
  }

  private static List<Integer> integers(JsonNode array) {
    return array.valueStream().map(JsonNode::asInt).toList();
  }
}
