package dev.primacy.cartword;

import static org.assertj.core.api.Assertions.assertThat;

import dev.primacy.lexicon.Lexicon;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class PresetSearchTest {
  @Test
  void aShortSearchImprovesOnItsStartAndRepeats() {
    var search = new PresetSearch(Lexicon.builtIn(), 3, 1, 1);
    Map<String, Double> found = search.run(2, 1);
    assertThat(search.loss(found)).isLessThan(search.loss(PresetSearch.start()));
    assertThat(search.run(2, 1)).isEqualTo(found);
  }

  @Test
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  void theFullSearchFindsTheShippedValues() {
    var search = new PresetSearch(OutsideData.searchWords(), 10, 2, 1);
    Map<String, Double> found = search.run(35, 1);
    System.out.println(
        found + ": loss " + search.loss(found) + ", from " + search.loss(PresetSearch.start()));
    assertThat(Cartword.longWords().build().parameters().asMap()).containsAllEntriesOf(found);
  }
}
