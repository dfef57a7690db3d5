package dev.primacy.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Recording;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompetitionTest {
  private static final StreamingField FIELD = Fields.small("phi", 0).build();

  @Test
  void theCohortLeadsEarlyAndTheRhymeLate() {
    Recording shares =
        FIELD.trace("B IY K ER", "beaker", "beetle", "weaker", "dog").choiceShares(40);
    assertThat(shares.labels()).containsExactly("beaker", "beetle", "weaker", "dog");
    double[] early = shares.sample(100);
    double[] late = shares.sample(200);
    assertThat(early[1]).isCloseTo(early[0], within(1e-6)).isGreaterThan(5 * early[2]);
    assertThat(late[2]).isGreaterThan(5 * late[1]).isLessThan(late[0]);
    assertThat(Arrays.stream(late).sum()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aWordIsRecognizedOnceItsLastRivalIsRuledOut() {
    Competition run = FIELD.trace("B IY K ER", "beaker", "beetle");
    Recording c = run.activities();
    double time = run.recognitionTime(run.cells().get(0)).orElseThrow();
    assertThat(time).isBetween(2.0, 2.5);
    assertThat(Math.pow(c.trace(0)[(int) (50 * time)] / 0.02, 4)).isLessThan(0.5);
    assertThat(Math.pow(c.trace(0)[(int) (50 * time) + 1] / 0.02, 4)).isGreaterThan(0.5);
    assertThat(run.recognitionTime(run.cells().get(1))).isEmpty();
  }

  @Test
  void aTraceFollowsItsItemsAndOutlastsAReset() {
    Cell beaker = cell("beaker", 3);
    Competition run = FIELD.trace("D AO G B IY K ER S EY", List.of(beaker, cell("cat", 50)));
    assertThat(Fields.words(run.words())).isEqualTo("dog beaker say");
    assertThat(run.recognitionTime(beaker).orElseThrow()).isBetween(5.0, 5.5);
    double[] trace = run.activities().trace(0);
    assertThat(trace[8 * 50]).isGreaterThan(0.018);
    assertThat(trace[trace.length - 1]).isEqualTo(trace[0]).isEqualTo(-1.0 / 11);
    assertThat(run.activities().trace(1)).containsOnly(-1.0 / 11);
  }

  @Test
  void findsTheWordsThatCompete() {
    assertThat(FIELD.competitors("M AA R K IH T S EY", 2))
        .map(Cell::toString)
        .containsExactly("market", "say@6", "markets", "mar");
  }

  @Test
  void refusesCellsThatItLacks() {
    assertThatThrownBy(() -> FIELD.trace("K", "cow")).hasMessageContaining("'cow'");
    Cell elastic = new Cell(cell("cat", 0).word(), Form.LONGER, 0);
    assertThatThrownBy(() -> FIELD.trace("K", List.of(elastic)))
        .hasMessageContaining("no cell for cat (longer)");
    assertThatThrownBy(() -> FIELD.trace("K", "cat").recognitionTime(cell("dog", 0)))
        .hasMessageContaining("dog was not traced");
  }

  private static Cell cell(String word, int start) {
    return Cell.of(Fields.SMALL.lookUp(word).get(0), start);
  }
}
