package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParseSearch.changed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.ListParsePreset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListParsePresetsTest {
  private static final Map<ListParsePreset, List<String>> AT_DEFAULTS =
      new EnumMap<>(ListParsePreset.class);

  @ParameterizedTest
  @EnumSource
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void aPresetKeepsTheOtherClaims(ListParsePreset preset) {
    assertThat(claimsLost(preset, preset.changes())).isEmpty();
  }

  /** The claims on a preset's part of the model that hold at the defaults, but not when changed. */
  static List<String> claimsLost(ListParsePreset part, Map<String, Double> changes) {
    var lost = new ArrayList<>(AT_DEFAULTS.computeIfAbsent(part, p -> holding(p, Map.of())));
    assertThat(lost).isNotEmpty();
    lost.removeAll(holding(part, changes));
    return lost;
  }

  private static List<String> holding(ListParsePreset part, Map<String, Double> changes) {
    ListParse model = changed(ListParse.human(), changes);
    // Every part has a share in reading a chunk out.
    List<Exhibit> exhibits = new ArrayList<>(List.of(ListChunkExhibits.taught(model)));
    if (part != ListParsePreset.SELF_ORGANIZING) {
      exhibits.addAll(PerformanceExhibits.human(model));
      exhibits.add(PerformanceExhibits.monkey(changed(ListParse.monkey(), changes)));
    }
    if (part == ListParsePreset.CLEARING) {
      exhibits.add(SerialRecallExhibits.gradients(model));
      exhibits.add(SerialRecallExhibits.transpositions(model));
      exhibits.add(SerialRecallExhibits.auditory(model));
      exhibits.add(SerialRecallExhibits.lengthAndDelay(model));
      exhibits.add(SerialRecallExhibits.timing(model));
      exhibits.add(VolitionExhibits.span(model));
      exhibits.add(ListChunkExhibits.nested(model));
      exhibits.addAll(FreeRecallExhibits.all(model));
    }
    return exhibits.stream()
        .flatMap(exhibit -> exhibit.claims.stream())
        .filter(Claim::holds)
        .map(Claim::text)
        .toList();
  }
}
