package dev.primacy.listelos;

import static dev.primacy.listelos.Place.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.kernel.Recording;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Seeds;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected times are those of a separately written simulator. */
class LisTelosTest {
  private static final LisTelos MODEL = LisTelos.builder().step(0.002).build();
  private static final LisTelos QUICK = LisTelos.builder().quick().build();
  private static final Place A = numbered(38);
  private static final Place B = numbered(14);
  private static final Place C = numbered(68);

  private static double latency(LisTelos model, Task task) {
    Trial trial = model.run(task.untilSaccades(1));
    assertThat(trial.places()).containsExactly(task.cues().get(0).place());
    return trial.saccades().get(0).time();
  }

  private static double[] fourLatencies(LisTelos model) {
    return new double[] {
      latency(model, Task.gap(B, 0)),
      latency(model, Task.overlap(B)),
      latency(model, Task.gap(B, 500)) - 500,
      latency(model, Task.delayed(B))
    };
  }

  @Test
  void givesTheFourLatencies() {
    double[] expected = {136.9, 136.9, 63.9, 256.1};
    assertThat(fourLatencies(MODEL)).containsExactly(expected, within(0.2));
    assertThat(fourLatencies(QUICK)).containsExactly(expected, within(2.0));
  }

  @Test
  void storesAndPerformsARepeat() {
    Trial trial = MODEL.run(Task.serialRecall(A, B, A, C).until(2000));
    assertThat(trial.earlySaccades()).extracting(Saccade::place).containsExactly(Place.CENTRE);
    assertThat(trial.earlySaccades().get(0).time()).isCloseTo(63.6 - 1000, within(0.2));
    assertThat(trial.stored(A)).containsExactly(new double[] {0.6312, 0, 0.3421, 0}, within(5e-4));
    assertThat(trial.stored(B)).containsExactly(new double[] {0, 0.5008, 0, 0}, within(5e-4));
    assertThat(trial.stored(C)).containsExactly(new double[] {0, 0, 0, 0.2195}, within(5e-4));
    assertThat(trial.places()).containsExactly(A, B, A, C);
    assertThat(trial.saccades().stream().mapToDouble(Saccade::time).toArray())
        .containsExactly(new double[] {279.2, 386.0, 526.6, 707.4}, within(2.0));
  }

  @Test
  void aDelayedSaccadeNeedsTheMemory() {
    assertThat(QUICK.run(Task.delayed(B).withoutMemory()).saccades()).isEmpty();
    LisTelos forgetful = QUICK.toBuilder().set("mu", 0).build();
    assertThat(forgetful.run(Task.serialRecall(B)).saccades()).isEmpty();
  }

  @Test
  void stimulationReversesAPairAndLeavesTheMemory() {
    LisTelos model = QUICK.toBuilder().ranks(3).build();
    Task task = Task.pair(numbered(20), numbered(56), 130).untilSaccades(2);
    Trial control = model.run(task);
    Trial stimulated = model.run(task.stimulate(numbered(21), 1000, 1900));
    assertThat(control.places()).containsExactly(numbered(20), numbered(56));
    assertThat(stimulated.places()).containsExactly(numbered(56), numbered(20));
    assertThat(stimulated.stored(numbered(20)))
        .containsExactly(control.stored(numbered(20)), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"60, 575, 197.3, 126.6", "44, 575, 197.3, 197.3", "14, 475, 67.0, 143.7"})
  void stimulationShiftsAReactiveSaccade(int electrode, double on, double toB, double toC) {
    Place place = numbered(electrode);
    assertThat(latency(QUICK, Task.gap(B, 0).stimulate(place, on, on + 100)))
        .isCloseTo(toB, within(2.0));
    assertThat(latency(QUICK, Task.gap(C, 0).stimulate(place, on, on + 100)))
        .isCloseTo(toC, within(2.0));
  }

  @Test
  void cuesAreDelayedAndThoseWithOneOnsetShareARank() {
    Task task = Task.fixateUntil(500).cue(A, 100, 200).cue(B, 100, 250).cue(C, 300, 400).until(500);
    Trial trial = QUICK.toBuilder().ranks(2).set("inputDelay", 20).build().record(task);
    assertThat(trial.earlySaccades().get(0).time()).isCloseTo(33.6 - 500, within(0.5));
    assertThat(trial.stored(A)[0]).isPositive().isCloseTo(trial.stored(B)[0], within(1e-6));
    assertThat(trial.stored(C)[0]).isZero();
    assertThat(trial.stored(C)[1]).isPositive();
    Recording memory = trial.trace(Trace.MEMORY);
    double[] cell = memory.trace(memory.labels().indexOf("68, rank 2"));
    assertThat(memory.times()[320]).isCloseTo(320, within(1e-9));
    assertThat(cell[320]).isZero();
    assertThat(cell[340]).isPositive();
  }

  @Test
  void noiseDependsOnTheSeedAloneAndBreaksATie() {
    LisTelos noisy = QUICK.toBuilder().ranks(1).noisy().build();
    Task tie = Task.fixateUntil(400).cue(A, 100, 200).cue(B, 100, 200).until(400);
    List<Trial> trials = noisy.run(List.of(tie, tie, tie), 7, Parallel.threads(2));
    assertThat(trials.get(2).stored(A))
        .isEqualTo(noisy.run(tie, Seeds.derive(7, 2)).stored(A))
        .isNotEqualTo(trials.get(1).stored(A))
        .isNotEqualTo(trials.get(2).stored(B));
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "primacy.long", matches = "true")
  @CsvSource({
    "EQUATION_7, 139.7, 142.2, 61.8, 269.4",
    "EQUATION_34, 136.9, 136.9, 63.9, 175.7",
    "EQUATION_38, 136.9, 136.9, 63.9, 273.9",
    "EQUATION_43, 152.7, 151.4, 63.9, 266.9",
    "EQUATION_44, 121.1, 119.6, 63.9, 255.8",
    "EQUATION_46, 67.6, 68.5, 63.6, 546"
  })
  void eachPrintedFormMissesTheArticlesLatencies(
      PrintedForm form, double gap, double overlap, double longGap, double delayed) {
    // The last time of the last row is our own, since the other simulator stopped at 500 ms.
    assertThat(fourLatencies(LisTelos.builder().asPrinted(form).build()))
        .containsExactly(new double[] {gap, overlap, longGap, delayed}, within(0.5));
  }

  @Test
  void thePrintedMemoryGateLosesTheFirstItem() {
    LisTelos printed = QUICK.toBuilder().asPrinted(PrintedForm.EQUATION_34).build();
    assertThat(printed.run(Task.serialRecall(A, B, A, C)).places()).containsExactly(B, A, C);
  }
}
