package dev.primacy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.primacy.store.Store;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StoreCommandTest {
  private static JsonNode store(String words) {
    return Run.of("store --json " + words).json();
  }

  private static double[] activity(String words) {
    return Run.numbers(store(words).get("activity"));
  }

  @Test
  void aListIsShownAsAGradientAndRecalled() {
    Run run = Run.of("store 8 6 7 5 3 0 9");
    assertThat(run.text()).contains("STORE 2", "primacy gradient", "█", "Recall: 8 6 7 5 3 0 9");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aRepeatChoosesStore3() {
    JsonNode result = store("to be or not to be");
    assertThat(result.get("variant").asText()).isEqualTo("3-wta");
    assertThat(Run.strings(result.get("recall"))).containsExactly("to be or not to be".split(" "));
  }

  @ParameterizedTest
  @EnumSource
  void everyVariantGivesWhatTheLibraryGives(Store.Variant variant) {
    assertThat(activity("a b --on 12 --off 11 --variant " + variant.label()))
        .isEqualTo(Store.builder(variant).timing(12, 11).build().store("a", "b").activity());
  }

  @Test
  void parametersAreSetByNameOrSymbol() {
    JsonNode result = store("a b c --set inputGain=1.3,B=0");
    assertThat(result.get("gradient").asText()).isEqualTo("recency");
    assertThat(Run.strings(result.get("recall"))).containsExactly("c", "b", "a");
  }

  @Test
  void positionsCanBeSingledOut() {
    assertThat(store("a b c d --attention 3=3").get("recall").get(0).asText()).isEqualTo("c");
    assertThat(store("a b c --duration 2=0.5").get("recall").get(2).asText()).isEqualTo("b");
    assertThat(store("a b c --pause 2=0.1").get("recall").get(2).asText()).isEqualTo("b");
    double[] grouped = activity("a b c d --variant 2B --together 2-3");
    assertThat(grouped[1]).isCloseTo(grouped[2], within(1e-12)).isBetween(grouped[3], grouped[0]);
  }

  @Test
  void noiseMakesErrorsThatFollowTheSeed() {
    String words = "a b c d e f --noise 0.01 --trials 200 --seed ";
    JsonNode result = store(words + 3);
    double[] correct = Run.numbers(result.get("correct"));
    assertThat(result.get("wholeList").asDouble()).isStrictlyBetween(0.0, correct[3]);
    assertThat(Run.of("store a b --trials 7").text()).contains("% of 7 trials");
    assertThat(correct[0]).isGreaterThan(correct[3]);
    assertThat(result).isEqualTo(store(words + 3)).isNotEqualTo(store(words + 4));
  }

  @Test
  void itemsStayTextInEveryOutput(@TempDir Path folder) {
    Path plot = folder.resolve("wm.svg");
    Path table = folder.resolve("wm.csv");
    Run run = Run.of("store --json", "<b>&\"", "=1+1", "süß", "--plot", plot, "--csv", table);
    assertThat(Run.strings(run.json().get("recall"))).containsExactly("<b>&\"", "=1+1", "süß");
    assertThat(plot).content().contains(">&lt;b&gt;&amp;&quot;<", ">=1+1<").doesNotContain("<b>");
    assertThat(table).content().startsWith("position,item,activity\n").contains("2,'=1+1,0.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a a --variant 2 | use STORE 3",
        "a --variant 4 | unknown STORE variant",
        "a --on -1 | on (alpha)",
        "a b --attention 3=2 | a position must be from 1 to 2",
        "a b --attention 2 | --attention",
        "a b --together 2-1 | the end of --together",
        "a b --together 1-2 --duration 1=5,2=6 | share one setting"
      })
  void badInputIsRefused(String words, String cause) {
    assertThat(Run.of("store " + words).refusal()).contains(cause);
  }
}
