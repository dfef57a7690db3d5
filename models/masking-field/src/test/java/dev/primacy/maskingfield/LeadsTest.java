package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Fields.list;
import static dev.primacy.maskingfield.Fields.unbalanced;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The search sees fields of four items, the seeds 1 to 10 and the list 1 2 3 4, and no others. */
class LeadsTest {
  private static final List<String> UNSEEN = list("3 1 4 2");

  @Test
  void chunksLeadInTurnInFieldsThatTheSearchNeverSaw() {
    for (var builder :
        List.of(MaskingField.full(6), MaskingField.full(4).copies(3), unbalanced(5))) {
      builder.seed(101);
      assertThat(PresetSearch.shortestLead(builder.build(), UNSEEN)).isZero();
      assertThat(PresetSearch.shortestLead(sequential(builder), UNSEEN)).isGreaterThan(0.5);
    }
  }

  @Test
  void theLeadsAreThoseOfTheRecordedCellsAndOfAFinerStep() {
    MaskingField field = sequential(MaskingField.full(4));
    List<Lead> leads = field.leads(UNSEEN);
    assertThat(leads).isEqualTo(field.toBuilder().sleeping(false).build().leads(UNSEEN));
    assertThat(leads.get(3).chunk()).isEqualTo(field.recognize(UNSEEN).winner().orElseThrow());
    var cells = field.record(UNSEEN, field.chunks().stream().mapToInt(Chunk::cell).toArray());
    List<Lead> fine = field.toBuilder().set("dt", 0.002).build().leads(UNSEEN);
    for (int k = 0; k < 4; k++) {
      Lead lead = leads.get(k);
      double[] sample = cells.cells().sample((int) Math.round(lead.offset() / 0.05));
      double most = sample[lead.chunk().cell()];
      assertThat(most).isPositive();
      assertThat(Arrays.stream(sample).max().orElseThrow()).isEqualTo(most);
      assertThat(fine.get(k).onset()).isBetween(lead.onset() - 0.1, lead.onset() + 0.1);
    }
  }

  @Test
  void nobodyLeadsWhenNoCellHoldsTheList() {
    var lists = List.of(list("A"), list("B"));
    assertThat(MaskingField.builder().lists(lists).deferred(true).build().leads(list("A B")))
        .isEmpty();
  }

  @Test
  void aPresetSetsOnlyItsOwnConstants() {
    var builder = MaskingField.full(2).set("hold", 2).preset(Preset.SEQUENTIAL);
    assertThat(builder.preset(Preset.DEFAULT).build().parameters())
        .isEqualTo(MaskingField.full(2).set("hold", 2).build().parameters());
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theSearchFindsTheShippedValues() {
    Map<PresetSearch.Point, Double> passing = new PresetSearch(1, 10).passing();
    Map<String, Double> found = PresetSearch.best(passing).values();
    System.out.println(found + ", among " + passing.size() + " points that pass");
    assertThat(sequential(MaskingField.full(1)).parameters().asMap()).containsAllEntriesOf(found);
    // No smaller change will do.
    for (var point : passing.keySet()) {
      point.values().forEach((name, v) -> assertThat(v).isNotEqualTo(Settings.DEFAULTS.get(name)));
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void almostEverySeedLeadsInTurn() {
    long inTurn =
        LongStream.range(101, 201)
            .mapToObj(seed -> sequential(MaskingField.full(5).seed(seed)))
            .filter(field -> PresetSearch.shortestLead(field, UNSEEN) > 0)
            .count();
    System.out.println(inTurn + " of 100 fields of 205 cells lead in turn");
    assertThat(inTurn).isGreaterThanOrEqualTo(95);
  }

  private static MaskingField sequential(MaskingField.Builder builder) {
    return builder.preset(Preset.SEQUENTIAL).build();
  }
}
