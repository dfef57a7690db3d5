package dev.primacy.rivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.primacy.experiments.FittedModel;
import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListParseOrder;
import dev.primacy.experiments.ListParseRank;
import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.Overlay;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallReader;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.TrialFit;
import dev.primacy.experiments.TrialModel;
import dev.primacy.kernel.support.Parallel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Fits every other subject and scores the rest. The log-likelihoods per response to reach are those
 * of a separate implementation: core, full and CMR, or the rank cue, SEM, SIMPLE and primacy.
 */
@EnabledIfSystemProperty(named = "primacy.long", matches = "true")
class PublishedFitsTest {
  private static final double TOLERANCE = 0.01;
  private static final ListDesign SIX = ListDesign.of(6, 500);

  private record Found(double logLikelihood, List<Overlay> curves) {}

  @Test
  void murdockInSample() {
    List<Observations> sets = new ArrayList<>();
    for (int[] file : new int[][] {{10, 2}, {20, 1}, {20, 2}, {40, 1}}) {
      String name = "free-recall/murdock1962/fr" + file[0] + "-" + file[1] + ".txt";
      RecallData data = read(name, RecallReader.builder().length(file[0]));
      sets.add(new Observations("Murdock", data, ListDesign.of(file[0], 1000 * file[1])));
    }
    List<Found> found = fit(sets, sets, -2.471, -2.455, -2.538);
    assertThat(found.get(0).logLikelihood - found.get(2).logLikelihood).isGreaterThan(0.05);
    assertThat(Overlay.rmse(found.get(0).curves, Measure.LAG_CRP)).isLessThan(0.03);
  }

  @Test
  void morton() {
    RecallData data = read("free-recall/Morton2013.csv.gz");
    halves(
        List.of(new Observations("Morton", data, ListDesign.of(24, 4500))), -2.659, -2.653, -2.666);
  }

  @Test
  void immediateAndDelayed() {
    ListDesign list = ListDesign.of(12, 1000);
    String folder = "free-recall/howard-kahana1999/";
    halves(
        List.of(
            new Observations("Howard", read(folder + "Immed.dat"), list),
            new Observations("Howard", read(folder + "Delay.dat"), list.withDelay(10_000))),
        -2.389,
        -2.380,
        -2.427);
  }

  @Test
  void freeRecallOfEightLengths() {
    RecallData data = read("benchmarks/GEW.2012.E3.txt.gz", RecallReader.builder().task(Task.FREE));
    halves(byLength("GEW3", data.where("group", "PreFR")), -1.560, -1.555, -1.598);
  }

  @Test
  void sixItems() {
    RecallData data = read("serial-recall/FL04_2.dat").where("condition", "0");
    halves(List.of(new Observations("FL04", data, SIX)), -0.838, -0.838, -0.841, -0.919);
  }

  @Test
  void similarItems() {
    RecallData data = read("serial-recall/normed1201.txt");
    halves(
        List.of(
            new Observations("FL03", data.where("condition", "0"), SIX),
            new Observations(
                "FL03", data.where("condition", "1"), SIX.withSimilar(0, 1, 2, 3, 4, 5))),
        -0.745,
        -0.751,
        -0.768,
        -0.797);
  }

  @Test
  void groupsOfFour() {
    RecallData data = read("benchmarks/grouplong44.dat");
    halves(
        List.of(new Observations("4-4", data, ListDesign.of(8, 500).grouped(500, 4, 4))),
        -0.780,
        -0.757,
        -0.786,
        -0.811);
  }

  @Test
  void groupsOfThree() {
    RecallData seen = read("benchmarks/frankish1989.csv").where("auditory", "0");
    ListDesign nine = ListDesign.of(9, 500);
    halves(
        List.of(
            new Observations("Frankish", seen.where("condition", "1"), nine),
            new Observations(
                "Frankish", seen.where("condition", "4"), nine.grouped(1000, 3, 3, 3))),
        -1.282,
        -1.326,
        -1.363,
        -1.443);
  }

  @Test
  void serialRecallOfTenLengths() {
    halves(byLength("GEW2", read("serial-recall/GEW.2012.E2.txt")), -0.871, -0.878, -1.051, -0.993);
  }

  private static List<Observations> byLength(String name, RecallData data) {
    return data.by("length").values().stream()
        .filter(part -> part.length() > 1)
        .map(part -> new Observations(name, part, ListDesign.of(part.length(), 1000)))
        .toList();
  }

  private static void halves(List<Observations> sets, double... toReach) {
    fit(half(sets, 0), half(sets, 1), toReach);
  }

  private static List<Observations> half(List<Observations> sets, int parity) {
    List<Integer> subjects =
        sets.stream()
            .flatMap(set -> set.data().trials().stream())
            .map(PublishedFitsTest::subject)
            .distinct()
            .sorted()
            .toList();
    List<Observations> half = new ArrayList<>();
    for (Observations set : sets) {
      List<Trial> trials =
          set.data().trials().stream()
              .filter(t -> subjects.indexOf(subject(t)) % 2 == parity)
              .toList();
      half.add(
          new Observations(set.name(), RecallData.of(set.data().task(), trials), set.design()));
    }
    return half;
  }

  private static int subject(Trial trial) {
    return Integer.parseInt(trial.labels().get("subject"));
  }

  private static List<Found> fit(
      List<Observations> kept, List<Observations> rest, double... toReach) {
    Task task = kept.get(0).data().task();
    List<TrialModel> models =
        task == Task.FREE
            ? List.of(ListParseOrder.core(), ListParseOrder.full(), new Cmr())
            : List.of(new ListParseRank(), new Sem(), new Simple(), new PrimacyModel());
    List<Found> all = new ArrayList<>();
    for (TrialModel model : models) {
      FittedModel fit = TrialFit.builder(model).build().run(kept, Parallel.allCores());
      double mean = fit.logLikelihood(rest) / rest.stream().mapToInt(Observations::responses).sum();
      List<Overlay> curves = new ArrayList<>();
      for (Observations set : rest) {
        RecallData simulated = fit.predict(set.design()).simulate(20_000 / rest.size(), 1);
        Overlay.measures(task).forEach(m -> curves.add(Overlay.of(set, simulated, m)));
      }
      System.out.printf(
          "%s, %s: %.3f, RMSE %s%n",
          kept.get(0).name(),
          model.name(),
          mean,
          Overlay.measures(task).stream()
              .map(m -> "%.3f".formatted(Overlay.rmse(curves, m)))
              .toList());
      assertThat(mean).as(model.name()).isGreaterThan(toReach[all.size()] - TOLERANCE);
      all.add(new Found(mean, curves));
    }
    return all;
  }

  private static RecallData read(String name) {
    return read(name, RecallReader.builder());
  }

  private static RecallData read(String name, RecallReader.Builder reader) {
    String shared = System.getProperty("primacy.shared", "");
    Path file = Path.of(shared, "data", name);
    assumeTrue(!shared.isBlank() && Files.exists(file), "needs the published data");
    return reader.build().read(file);
  }
}
