package dev.primacy.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.primacy.cartword.Cartword;
import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Score;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.listelos.LisTelos;
import dev.primacy.listelos.Place;
import dev.primacy.listelos.Task;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.maskingfield.MaskingField;
import dev.primacy.plot.Figure;
import dev.primacy.speech.StreamingField;
import dev.primacy.store.Presentation;
import dev.primacy.store.Store;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Test
  void storeNamesEachRepeatAndDrawsAPresentationOfAnyPace() {
    Store repeats = Store.withRepeats().build();
    assertThat(StoreFigures.traces(repeats, Presentation.of(List.of("to", "be", "to"))).svg())
        .contains("1: to", "3: to", "STORE 3");
    Store memory = Store.builder().build();
    var slow =
        Presentation.of(List.of("a")).thenTogether(List.of("b", "c")).lasting(900).pausing(50);
    assertThat(memory.duration(slow)).isEqualTo(1000);
    assertThat(StoreFigures.traces(memory, slow).svg()).contains("3: c", ">800<");
    assertThat(StoreFigures.gradient(memory.store(71, 82)).svg()).contains(">71<", ">82<");
  }

  @Test
  void learningShowsResetsOnlyWhereThereAreAny() {
    MaskingField field = MaskingField.full(2).build();
    assertThat(MaskingFieldFigures.competition(field, List.of("2", "1")).svg())
        .contains("Input 2 1", "working memory");
    assertThat(
            MaskingFieldFigures.learning(field.unsupervisedLearner().learn(field.lists(), 1)).svg())
        .contains("distinct chunks", "Learning 4 lists")
        .doesNotContain("resets");
    assertThatThrownBy(() -> MaskingFieldFigures.learning(List.of()))
        .isInstanceOf(PrimacyException.class);
  }

  @Test
  void stackedLayersOfCartwordShareOneLegend() {
    var figures = CartwordFigures.of(Cartword.paper().build().hear("1 _ 3"));
    assertThat(figures.layers().svg()).contains("is heard as “1 _ 3”", ">gap<", "input I");
    assertThat(Figure.stack(figures.panels("X", "Y")).svg()).containsOnlyOnce(">item 3<");
    assertThatThrownBy(() -> figures.layer("Z")).hasMessageContaining("unknown layer 'Z'");
  }

  @Test
  void speechShowsTheWordsThatWereHeard() {
    var field = StreamingField.of(Lexicon.of("big B IH G", "dog D AO G"));
    assertThat(SpeechFigures.competition(field, "B IH G D AO G").svg()).contains(">big<", ">dog<");
    assertThatThrownBy(() -> SpeechFigures.competition(field, " ")).hasMessageContaining("tokens");
  }

  @Test
  void listParseIsDrawnInSeconds() {
    var model = ListParse.human().build();
    assertThat(ListParseFigures.storage(model, StudyList.of(3)).svg())
        .contains("time (s)", "item 3", ">cue<");
  }

  @Test
  void lisTelosShowsEachSaccadeAndWhatWasStored() {
    var model = LisTelos.builder().quick().build();
    var task = Task.serialRecall(Place.numbered(38)).stimulate(Place.numbered(2), 0, 10);
    assertThat(LisTelosFigures.overview(model.record(task.untilSaccades(1))).svg())
        .contains("to 38 at 2", "38, rank 1", "cue 1: 38", "electrode", "colliculus");
    assertThat(LisTelosFigures.overview(model.record(Task.fixateUntil(10).until(10))).svg())
        .contains("fixation")
        .doesNotContain("rank 1");
  }

  @Test
  void whatIsNoCurveIsRefused() {
    assertThatThrownBy(() -> RecallFigures.curve(Measure.RECALLED, new Score(List.of())))
        .hasMessageContaining("not a curve");
    assertThatThrownBy(() -> RecallFigures.overlay("people", Map.of()))
        .hasMessageContaining("at least one model");
  }
}
