package dev.primacy.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.maskingfield.Preset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The report leaves these claims out for the preset, since learning takes long. */
class SequentialPresetTest {
  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void onOrderAndLearningItFailsOnlyWhatTheDefaultsFail() {
    var learning = new ChunkLearningExhibits(Preset.SEQUENTIAL);
    List<Exhibit> exhibits = new ArrayList<>(learning.unsupervised());
    exhibits.addAll(List.of(MaskingFieldSection.order(Preset.SEQUENTIAL), learning.capacity()));
    exhibits.addAll(learning.supervised());
    List<Claim> claims = exhibits.stream().flatMap(exhibit -> exhibit.claims.stream()).toList();
    claims.forEach(claim -> System.out.println(claim.text() + " " + claim.measured()));
    assertThat(claims)
        .filteredOn(claim -> !claim.holds())
        .extracting(Claim::text)
        .containsExactly(
            "At the printed rate, the weights converge in 442 epochs.",
            "With unbalanced weights, 122 to 135 lists do.");
  }
}
