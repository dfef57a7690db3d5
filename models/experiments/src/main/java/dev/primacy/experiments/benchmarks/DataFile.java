package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.RecallReader;
import dev.primacy.experiments.Task;
import java.util.function.UnaryOperator;

/** A file of people's data that some benchmark needs. None comes with Primacy. */
public final class DataFile {
  private static final String OBERAUER = "github.com/oberauer/BenchmarksWM";
  private static final String SHEET = ", saved from its spreadsheet as CSV with the columns ";
  private static final String MURDOCK = "Murdock (1962)";
  private static final String COURSE =
      "github.com/ContextLab/memory-models-course, Assignment 2, Murd62 data";
  private static final String HOWARD = "Howard and Kahana (1999), Exp. 1";
  private static final String CUE = "github.com/jgosmann/cue-model, data/experimental/HowaKaha99";

  static final DataFile SIX_ITEMS =
      new DataFile("FL04_2.dat", "Farrell and Lewandowsky (2004), Exp. 2", OBERAUER);
  static final DataFile SIMILARITY =
      new DataFile("normed1201.txt", "Farrell and Lewandowsky (2003), Exp. 1", OBERAUER);
  static final DataFile SERIAL_LENGTHS =
      new DataFile("GEW.2012.E2.txt", "Grenfell-Essam and Ward (2012), Exp. 2", OBERAUER);
  static final DataFile FREE_LENGTHS =
      new DataFile(
              "GEW.2012.E3.txt", "Grenfell-Essam and Ward (2012), Exp. 3", OBERAUER + ", BM1.1")
          .readWith(reader -> reader.task(Task.FREE));
  static final DataFile MODALITY =
      new DataFile("Madigan.1971.txt", "Madigan (1971)", OBERAUER)
          .readWith(reader -> reader.subjectColumn("1-2"));
  static final DataFile GROUPING =
      new DataFile(
          "frankish1989.csv",
          "Frankish (1989), Exp. 1",
          OBERAUER + ", BM9.2" + SHEET + "auditory, subject, condition and r1 to r9");
  static final DataFile DISTRACTION =
      new DataFile(
          "Lewandowsky.2010.E2.dat",
          "Lewandowsky, Geiger, Morrell and Oberauer (2010), Exp. 2",
          OBERAUER + ", BM2.1");
  static final DataFile PROTRUSIONS =
      new DataFile(
          "AudiVisData.txt", "Nimmo and Lewandowsky (2006), Exp. 2", OBERAUER + ", BM4.1.2");
  static final DataFile FORGETTING =
      new DataFile(
          "floden2000.csv",
          "Floden and colleagues (2000), Exp. 2",
          OBERAUER + ", BM2.1" + SHEET + "SUBJECT, GROUP and PROB_0 to PROB_60");
  static final DataFile HEBB =
      new DataFile("Page.Hebb.txt", "Page and colleagues (2006)", OBERAUER + ", BM11.5");
  static final DataFile CHUNKING =
      new DataFile("Portrat.Chunking.txt", "Portrat and colleagues (2016)", OBERAUER + ", BM11.1");
  static final DataFile REPEATS =
      new DataFile(
          "henson1998.csv",
          "Henson (1998), Exp. 1",
          OBERAUER + ", BM4.4" + SHEET + "subject, grouped, pattern, repeated and control");
  static final DataFile IMMEDIATE = new DataFile("Immed.dat", HOWARD, CUE);
  static final DataFile DELAYED = new DataFile("Delay.dat", HOWARD, CUE);
  static final DataFile TEN_SLOW = murdock("fr10-2.txt", 10);
  static final DataFile TWENTY_FAST = murdock("fr20-1.txt", 20);
  static final DataFile TWENTY_SLOW = murdock("fr20-2.txt", 20);
  static final DataFile FORTY_FAST = murdock("fr40-1.txt", 40);

  private final String name;
  private final String credit;
  private final String origin;
  private final UnaryOperator<RecallReader.Builder> options;

  private DataFile(String name, String credit, String origin) {
    this(name, credit, origin, reader -> reader);
  }

  private DataFile(
      String name, String credit, String origin, UnaryOperator<RecallReader.Builder> options) {
    this.name = name;
    this.credit = credit;
    this.origin = origin;
    this.options = options;
  }

  /** The file's name. It may also end in {@code .gz}. */
  public String name() {
    return name;
  }

  /** Who collected the data. */
  public String credit() {
    return credit;
  }

  /** The public repository that holds the file. */
  public String origin() {
    return origin;
  }

  @Override
  public String toString() {
    return name;
  }

  RecallReader reader() {
    return options.apply(RecallReader.builder()).build();
  }

  private DataFile readWith(UnaryOperator<RecallReader.Builder> others) {
    return new DataFile(name, credit, origin, others);
  }

  private static DataFile murdock(String name, int length) {
    return new DataFile(name, MURDOCK, COURSE, reader -> reader.length(length));
  }
}
