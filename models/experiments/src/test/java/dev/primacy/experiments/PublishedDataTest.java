package dev.primacy.experiments;

import static dev.primacy.experiments.Samples.assertPrinted;
import static dev.primacy.experiments.Samples.published;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scores of published data, read without any option, against values computed apart from us. */
class PublishedDataTest {
  @ParameterizedTest
  @CsvSource({
    "10-2, 6.397, .161 .161 .102 .132 .268, .102 .128 .236 .542 .181 .118, .703 .569 .475 .463 .459 .568 .660 .703 .842 .956",
    "20-1, 6.817, .079 .201 .182 .124 .151, .050 .077 .145 .451 .129 .085, .461 .275 .197 .143 .170 .388 .603 .718 .823 .950",
    "20-2, 8.373, .036 .146 .193 .162 .113, .057 .079 .160 .438 .137 .091, .540 .399 .354 .333 .278 .432 .558 .723 .856 .943",
    "40-1, 8.108, .009 .161 .203 .193 .203, .041 .056 .108 .377 .099 .058, .307 .198 .126 .122 .112 .362 .489 .698 .828 .953"
  })
  void murdock1962(String name, String recalled, String first, String lags, String curveEnds) {
    RecallData data = RecallData.read(published("free-recall/murdock1962/fr" + name + ".txt"));
    assertThat(data.trials()).hasSize(1200);
    assertPrinted(data.score(Measure.RECALLED).values(), recalled);
    assertPrinted(ends(data.score(Measure.FIRST_RECALL), 1, 4), first);
    assertPrinted(nearLags(data.score(Measure.LAG_CRP)), lags);
    assertPrinted(ends(data.score(Measure.POSITION_CURVE), 5, 5), curveEnds);
  }

  @Test
  void murdocksQuirksAreReported() {
    assertThat(RecallData.read(published("free-recall/murdock1962/fr10-2.txt")).notes())
        .contains("a last line that holds only 0, left out: 1 (line 1201)");
    assertThat(RecallData.read(published("free-recall/murdock1962/fr40-1.txt")).notes())
        .contains("numbers above the list length, read as intrusions: 1 (line 770)");
  }

  @Test
  void morton2013AgreesWithPsifr() {
    RecallData data = RecallData.read(published("free-recall/Morton2013.csv.gz"));
    assertPrinted(
        data.score(Measure.POSITION_CURVE).values(),
        ".565 .505 .479 .443 .458 .449 .432 .421 .444 .436 .444 .450 .430 .456 .468 .474 .458 .506"
            + " .533 .549 .567 .657 .811 .963");
    assertPrinted(nearLags(data.score(Measure.LAG_CRP)), ".056 .086 .192 .197 .087 .059");
    assertPrinted(nearLags(data.meanOfSubjects(Measure.LAG_CRP)), ".055 .086 .192 .191 .085 .059");
    assertThat(data.score(Measure.INTRUSIONS).at(0).count()).isEqualTo(719);
    assertThat(data.score(Measure.REPEATS).at(0).count()).isEqualTo(626);
    assertThat(data.by("list_type")).containsOnlyKeys("mixed", "pure");

    RecallData first = data.where("subject", "1");
    RecallData last = data.where("subject", "47");
    assertThat(ends(first.score(Measure.POSITION_CURVE), 5, 0))
        .containsExactly(new double[] {.541667, .458333, .625, .333333, .4375}, within(1e-6));
    assertThat(ends(last.score(Measure.POSITION_CURVE), 0, 5))
        .containsExactly(new double[] {.5, .770833, .729167, .895833, .958333}, within(1e-6));
    assertThat(counts(first.nthRecall(0), 0))
        .containsExactly("0/48", "1/48", "0/48", "0/48", "0/48");
    assertThat(counts(first.score(Measure.LAG_CRP), -23))
        .containsExactly("1/48", "3/84", "3/114", "3/125", "2/139");
    assertThat(counts(last.score(Measure.LAG_CRP), 19))
        .containsExactly("3/49", "2/36", "1/22", "1/14", "0/6");
    assertThat(
            data.by("subject").values().stream()
                .limit(5)
                .mapToDouble(subject -> subject.score(Measure.LAG_RANK).value())
                .toArray())
        .containsExactly(new double[] {.610953, .635676, .612607, .667090, .643923}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "FL04_2.dat, 0, .890 .768 .725 .619 .586 .756, .371, .548 .231 .149 .058 .014",
    "FL04_2.dat, 1, .660 .415 .370 .250 .271 .511, .057, .428 .287 .173 .082 .030",
    "normed1201.txt, 0, .940 .888 .856 .778 .760 .876, .614, .593 .211 .117 .059 .020",
    "normed1201.txt, 1, .718 .574 .510 .404 .422 .466, .170, .517 .276 .114 .062 .030",
    "normed1201.txt, 5, .868 .898 .748 .831 .671 .872, .518, .356 .470 .081 .081 .011"
  })
  void farrellAndLewandowsky(
      String file, String condition, String accuracy, String whole, String distances) {
    RecallData data =
        RecallData.read(published("serial-recall/" + file)).where("condition", condition);
    assertPrinted(data.score(Measure.ACCURACY).values(), accuracy);
    assertPrinted(data.score(Measure.WHOLE_LIST).values(), whole);
    assertPrinted(data.score(Measure.TRANSPOSITIONS).values(), distances);
  }

  @ParameterizedTest
  @CsvSource({
    "mo1970.txt, 1440, 72, .443 .291 .222 .588 .688 .787, .040 .068 .124 .444 .124 .072",
    "howard-kahana1999/Immed.dat, 701, 62, .261 .191 .181 .591 .815 .920, .080 .128 .291 .491 .154 .103",
    "howard-kahana1999/Delay.dat, 664, 62, .271 .209 .173 .319 .389 .422, .081 .091 .119 .366 .124 .118"
  })
  void recordsOfSeveralLines(String file, int lists, int subjects, String curveEnds, String lags) {
    RecallData data = RecallData.read(published("free-recall/" + file));
    assertThat(data.trials()).hasSize(lists);
    assertThat(data.by("subject")).hasSize(subjects);
    assertPrinted(ends(data.score(Measure.POSITION_CURVE), 3, 3), curveEnds);
    assertPrinted(nearLags(data.score(Measure.LAG_CRP)), lags);
  }

  @Test
  void madigan1971() {
    RecallData data = RecallData.read(published("serial-recall/Madigan.1971.txt"));
    assertThat(data.notes()).anyMatch(note -> note.endsWith("left out: 3 (lines 410, 532, 682)"));
    assertPrinted(
        data.where("3", "1").where("4", "1").score(Measure.ACCURACY).values(),
        ".724 .510 .339 .333 .292 .333 .552 .844");
  }

  @Test
  void grenfellEssamAndWard2012() {
    RecallData data = RecallData.read(published("serial-recall/GEW.2012.E2.txt"));
    // Trial numbers start again for each task type, so each subject has 176 lists and not 88.
    assertThat(data.trials()).hasSize(3520);
    assertPrinted(
        data.where("length", "6").score(Measure.ACCURACY).values(),
        ".778 .569 .397 .359 .409 .619");
    assertPrinted(data.where("length", "4").score(Measure.WHOLE_LIST).values(), ".741");
  }

  /** Line 6 of grouplong44.dat lacks a response, and is left out of its 1,600. */
  @ParameterizedTest
  @CsvSource({
    "GEW.2012.E3.txt.gz, 5120, 80, 15, false",
    "frankish1989.csv, 1920, 16, 9, false",
    "grouplong44.dat, 1599, 8, 8, true",
    "grouplong34.dat, 800, 8, 7, true",
    "grouplong43.dat, 800, 8, 7, true",
    "AudiVisData.txt.gz, 7200, 20, 7, true",
    "Lewandowsky.2010.E2.dat.gz, 1440, 24, 5, true"
  })
  void benchmarks(String file, int lists, int subjects, int length, boolean timed) {
    RecallData data = RecallData.read(published("benchmarks/" + file));
    assertThat(data.trials()).hasSize(lists);
    assertThat(data.by("subject")).hasSize(subjects);
    assertThat(data.length()).isEqualTo(length);
    assertThat(data.supports(DetailMeasure.LATENCY)).isEqualTo(timed);
  }

  @Test
  void latencies() {
    RecallData serial = RecallData.read(published("serial-recall/FL04_2.dat"));
    assertThat(serial.where("condition", "0").score(DetailMeasure.LATENCY).values())
        .containsExactly(new double[] {2122, 935, 1051, 1192, 1125, 882}, within(0.51));
    RecallData free = RecallData.read(published("free-recall/mo1970.txt"));
    assertPrinted(
        ends(free.score(DetailMeasure.LATENCY), 6, 0), "1.406 0.665 1.206 2.650 4.341 6.310");
  }

  @Test
  void mortonsItemsSurviveSaving(@TempDir Path folder) {
    RecallData data = RecallData.read(published("free-recall/Morton2013.csv.gz"));
    data.saveCsv(folder.resolve("saved.csv"));
    RecallData saved = RecallData.read(folder.resolve("saved.csv"));
    assertThat(saved.trials()).isEqualTo(data.trials());
    assertThat(saved.trials().get(0).items()).startsWith("TOWEL", "LADLE");
    assertThat(saved.trials().get(0).itemLabels().get("category")).containsOnly("obj");
    assertThat(saved.score(DetailMeasure.PRIOR_LIST_INTRUSIONS).at(0).count()).isEqualTo(426);
  }

  @ParameterizedTest
  @CsvSource({
    "serial-recall/Unsworth.Engle.Listlength.txt",
    "benchmarks/floden2000.csv",
    "benchmarks/henson1998.csv",
    "benchmarks/Page.Hebb.txt",
    "benchmarks/Portrat.Chunking.txt"
  })
  void summariesAreRefused(String name) {
    var file = published(name);
    assertThatThrownBy(() -> RecallData.read(file))
        .hasMessageContaining("summaries cannot be scored");
  }

  private static double[] ends(Score score, int head, int tail) {
    double[] all = score.values();
    return IntStream.range(0, all.length)
        .filter(i -> i < head || i >= all.length - tail)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private static double[] nearLags(Score score) {
    return Arrays.stream(new int[] {-3, -2, -1, 1, 2, 3})
        .mapToDouble(lag -> score.at(lag).value())
        .toArray();
  }

  private static String[] counts(Score score, int from) {
    return IntStream.range(from, from + 5)
        .mapToObj(x -> (int) score.at(x).count() + "/" + (int) score.at(x).chances())
        .toArray(String[]::new);
  }
}
