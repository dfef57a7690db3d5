package dev.primacy.cartword;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.lexicon.Lexicon;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongWordsTest {
  private static final String DELIBERATION = "D IH L IH B ER EY SH AH N";
  private static final Cartword MODEL = Cartword.longWords().build();

  @ParameterizedTest
  @CsvSource({
    "D IH L IH * ER IY, D IH L IH V ER IY",
    "D IH L IH * ER EY SH AH N, D IH L IH B ER EY SH AH N",
    "D IH L IH _ ER IY, D IH L IH _ ER IY",
    "D IH L IH _ ER EY SH AH N, D IH L IH _ ER EY SH AH N",
    "D IH L IH V+B ER IY, D IH L IH V ER IY",
    "D IH L IH V+B ER EY SH AH N, D IH L IH B ER EY SH AH N",
    "D IH L IH S ER IY, D IH L IH _ ER IY"
  })
  void laterContextDecidesBetweenDeliveryAndDeliberation(String input, String percept) {
    assertThat(MODEL.hear(input).percept()).isEqualTo(percept);
  }

  @Test
  void theLargePresetFailsOnThem() {
    Hearing heard = Cartword.large().lexicon(MODEL.lexicon()).build().hear("D IH L IH * ER IY");
    assertThat(heard.winner()).contains(DELIBERATION);
    assertThat(heard.percept()).isEqualTo("D IH L IH B ER");
  }

  @Test
  void thePerceptComesFromResonanceAndNotFromTheWinner() {
    Hearing heard = MODEL.toBuilder().feedback(0).build().hear(DELIBERATION);
    assertThat(heard.winner()).contains(DELIBERATION);
    assertThat(heard.percept()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"memoryTau, 1", "chunkHabituation, 1", "featureThreshold, 0.65"})
  void thePrintedValueFailsOnALongWord(String name, double printed) {
    assertThat(
            MODEL.toBuilder()
                .set(name, printed)
                .build()
                .hear("D IH L IH _ ER EY SH AH N")
                .percept())
        .isNotEqualTo("D IH L IH _ ER EY SH AH N");
  }

  @Test
  void theWordResolvesAGanongContinuum() {
    Cartword model =
        Cartword.longWords().lexicon(Lexicon.of("gift G IH F T", "kiss K IH S")).build();
    for (String mixture : List.of("G:0.2+K:0.8", "G+K", "G:0.8+K:0.2")) {
      assertThat(model.hear(mixture + " IH F T").percept()).isEqualTo("G IH F T");
      assertThat(model.hear(mixture + " IH S").percept()).isEqualTo("K IH S");
    }
  }

  @Test
  void aFinerStepMovesEpisodesLittle() {
    List<Episode> coarse = MODEL.hear("D IH L IH * ER EY SH AH N").episodes();
    List<Episode> fine =
        MODEL.toBuilder().set("step", 0.025).build().hear("D IH L IH * ER EY SH AH N").episodes();
    assertThat(fine).hasSameSizeAs(coarse).hasSize(10);
    for (int k = 0; k < fine.size(); k++) {
      assertThat(coarse.get(k).onset()).isCloseTo(fine.get(k).onset(), within(0.25));
      assertThat(coarse.get(k).offset()).isCloseTo(fine.get(k).offset(), within(0.25));
    }
  }
}
