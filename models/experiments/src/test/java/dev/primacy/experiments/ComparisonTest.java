package dev.primacy.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.primacy.experiments.Standing.Difference;
import dev.primacy.kernel.support.CancelledException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  private static final Parallel ONE = Parallel.threads(1);
  private static final Observations PEOPLE = Forgetful.people(50, 0.6, 0.7, 0.8, 0.9, 0.75, 0.85);

  @TempDir Path folder;

  private static Comparison.Builder both() {
    return Comparison.builder()
        .add(new Forgetful("free"))
        .add(TrialFit.builder(new Forgetful("coin")).fix("p", 0.5).build())
        .add(PEOPLE);
  }

  private static double perResponse(double share, double p) {
    return share * Math.log(p) + (1 - share) * Math.log(1 - p);
  }

  @Test
  void leavingEachSubjectOutGivesThePairedDifferenceAndItsError() {
    List<Standing> standings = both().folds(6).build().run(ONE).standings();
    double all = Forgetful.shareKept(PEOPLE.data());
    var gains = new DescriptiveStatistics();
    for (RecallData subject : PEOPLE.data().by("subject").values()) {
      double own = Forgetful.shareKept(subject);
      gains.addValue(perResponse(own, (6 * all - own) / 5) - Math.log(0.5));
    }
    Difference difference = standings.get(0).minus(standings.get(1));
    assertThat(difference.units()).isEqualTo(6);
    assertThat(difference.perResponse()).isCloseTo(gains.getMean(), within(1e-4));
    assertThat(difference.standardError())
        .isCloseTo(gains.getStandardDeviation() / Math.sqrt(6), within(1e-4));
    assertThat(standings.get(0).heldOutLogLikelihood())
        .isCloseTo(gains.getMean() + Math.log(0.5), within(1e-4));
    assertThat(standings.get(0).logLikelihood()).isCloseTo(perResponse(all, all), within(1e-6));
    assertThat(standings.get(1).aic()).isCloseTo(-2 * 1200 * Math.log(0.5), within(1e-6));
  }

  @Test
  void aSubjectIsHeldOutOfEveryConditionAndCurvesAreThoseHeldOut() {
    var second = new Observations("again", PEOPLE.data(), ListDesign.of(4, 900));
    Standing free = both().add(second).holdOut(0.5).build().run(ONE).standings().get(0);
    var heldOut = free.overlays().get(0).people().data();
    var fitted = free.fittedOverlays().get(2).people().data();
    assertThat(heldOut.by("subject").keySet())
        .hasSize(3)
        .doesNotContainAnyElementsOf(fitted.by("subject").keySet());
    assertThat(free.parameters().get("kept")).isCloseTo(Forgetful.shareKept(fitted), within(1e-4));
    assertThat(free.overlays().get(0).human()).isEqualTo(heldOut.score(Measure.ACCURACY));
    assertThat(free.overlays().get(0).model().at(0).value())
        .isCloseTo(Forgetful.shareKept(fitted), within(0.02));
  }

  @Test
  void eachSubjectGetsParametersOfTheirOwn() {
    Standing free = both().perSubject(true).build().run(ONE).standings().get(0);
    Map<String, RecallData> subjects = PEOPLE.data().by("subject");
    assertThat(free.fits())
        .extracting(FitRow::subject)
        .containsExactlyElementsOf(subjects.keySet());
    for (FitRow row : free.fits()) {
      assertThat(row.fitted().parameters().get("kept"))
          .isCloseTo(Forgetful.shareKept(subjects.get(row.subject())), within(1e-3));
    }
    assertThat(free.aic()).isCloseTo(2 * 6 - 2 * 1200 * free.logLikelihood(), within(1e-6));
  }

  @Test
  void mergedShardsAreTheSingleRunAndLoadAsIt() throws IOException {
    Path whole = folder.resolve("whole.csv");
    Comparison single = both().perSubject(true).folds(2).build();
    ComparisonResult expected = single.run(Parallel.threads(3), whole);
    List<Path> parts = new ArrayList<>();
    for (int shard = 4; shard >= 0; shard--) {
      parts.add(folder.resolve(shard + ".csv"));
      Comparison part = both().perSubject(true).folds(2).shard(shard, 5).build();
      assertThatThrownBy(part.run(ONE, folder.resolve(shard + ".csv"))::standings)
          .hasMessageContaining("one shard");
    }
    Path merged = folder.resolve("merged.csv");
    Merge.of(parts).saveCsv(merged);
    assertThat(Files.readAllLines(merged)).hasSize(37).isEqualTo(Files.readAllLines(whole));
    assertThat(single.load(merged).standings().get(0).heldOutLogLikelihood())
        .isEqualTo(expected.standings().get(0).heldOutLogLikelihood());

    assertThatThrownBy(() -> single.load(parts.get(0))).hasMessageContaining("merge all");
    assertThatThrownBy(() -> both().perSubject(true).folds(2).seed(5).build().load(merged))
        .hasMessageContaining("other data or settings");
  }

  @Test
  void aCancelledRunGoesOnWhereItStopped() {
    Path csv = folder.resolve("fits.csv");
    var third =
        new Progress() {
          private boolean reached;

          @Override
          public void advanced(long done, long total) {
            reached = 3 * done > total;
          }

          @Override
          public boolean cancelled() {
            return reached;
          }
        };
    assertThatThrownBy(() -> both().perSubject(true).progress(third).build().run(ONE, csv))
        .isInstanceOf(CancelledException.class);
    assertThatThrownBy(() -> both().build().run(ONE, csv)).hasMessageContaining("other settings");
    ComparisonResult resumed = both().perSubject(true).build().run(ONE, csv);
    assertThat(resumed.resumed()).isEqualTo(4);
    assertThat(resumed.standings().get(0).aic())
        .isEqualTo(both().perSubject(true).build().run(ONE).standings().get(0).aic());
    assertThat(folder.toFile().list()).containsExactly("fits.csv");
  }

  @Test
  void impossibleDivisionsAreRefusedBeforeAnyFit() {
    assertThatThrownBy(() -> both().folds(7).build()).hasMessageContaining("there are 6");
    assertThatThrownBy(() -> both().holdOut(0.01).build()).hasMessageContaining("a side empty");
    assertThatThrownBy(() -> both().folds(2).holdOut(0.5).build()).hasMessageContaining("not both");
    assertThatThrownBy(() -> both().add(new Forgetful("free")).build())
        .hasMessageContaining("same name");
    var nameless = RecallData.of(Task.SERIAL, List.of(Trial.of(4, 0)));
    assertThatThrownBy(
            () ->
                both()
                    .add(new Observations("x", nameless, Forgetful.LIST))
                    .perSubject(true)
                    .build())
        .hasMessageContaining("x names no subjects");
  }
}
