package dev.primacy.cli.report;

import dev.primacy.cli.report.Section.Experiment;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.AtomicFiles;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.plot.Figure;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A finished run of the experiments: where its page is, and how each claim fared. */
public record Report(Path page, List<Finding> findings) {
  /** What "reproduces" can mean here. It heads the page and the terminal's output. */
  public static final String BASIS =
      "We have the papers' text without their figures, so \"reproduces\" means agreement with the prose. No plot was compared with a published one. For lisTELOS we have only notes on the article.";

  /**
   * One claim with its outcome. The change and the preset are empty if the result rests on none.
   */
  public record Finding(
      String model,
      String figure,
      String claim,
      Status status,
      String measured,
      String change,
      String command,
      Scope scope,
      String preset) {
    /** A paper's claim, at the defaults. */
    public Finding(
        String model,
        String figure,
        String claim,
        Status status,
        String measured,
        String change,
        String command) {
      this(model, figure, claim, status, measured, change, command, Scope.PAPER, "");
    }
  }

  /** An exhibit in its place. Its id names its anchor and its figure files. */
  record Entry(Experiment experiment, Exhibit exhibit, String id) {
    String command() {
      return "./primacy reproduce --only " + experiment.name();
    }
  }

  /** How many claims of a scope have a status. */
  public long count(Scope scope, Status status) {
    return findings.stream().filter(f -> f.scope() == scope && f.status() == status).count();
  }

  /** The names of the experiments in the given sections or experiments; all if none is given. */
  public static List<String> experiments(List<String> only) {
    return select(only).stream().map(Experiment::name).toList();
  }

  /** Runs the chosen experiments, and saves the page and each of its figures in a folder. */
  public static Report write(List<String> only, Path folder, String version, Parallel parallel) {
    return write(folder, select(only), version, parallel);
  }

  static Report write(Path folder, List<Experiment> chosen, String version, Parallel parallel) {
    Path page = folder.resolve("index.html");
    Path figures = folder.resolve("figures");
    Figure.requireSupported(figures.resolve("any.svg"));
    prepare(folder);
    prepare(figures);
    if (Files.isDirectory(page)) {
      throw new PrimacyException("cannot write " + page + ": it is a folder");
    }
    List<Entry> entries =
        parallel.map(chosen.size(), i -> run(chosen.get(i))).stream()
            .flatMap(List::stream)
            .toList();
    List<Finding> findings = new ArrayList<>();
    for (Entry entry : entries) {
      List<Exhibit.Picture> pictures = entry.exhibit().pictures;
      for (int i = 0; i < pictures.size(); i++) {
        String suffix = pictures.size() == 1 ? "" : "-" + (char) ('a' + i);
        AtomicFiles.writeText(
            figures.resolve(entry.id() + suffix + ".svg"), pictures.get(i).wide());
      }
      entry.exhibit().claims.forEach(claim -> findings.add(finding(entry, claim)));
    }
    AtomicFiles.writeText(page, new Page(entries, version).html());
    return new Report(page, List.copyOf(findings));
  }

  private static List<Entry> run(Experiment experiment) {
    List<Exhibit> exhibits = experiment.run().get();
    List<Entry> entries = new ArrayList<>();
    for (Exhibit exhibit : exhibits) {
      String number = exhibits.size() == 1 ? "" : "-" + (entries.size() + 1);
      entries.add(new Entry(experiment, exhibit, experiment.name().replace('/', '-') + number));
    }
    return entries;
  }

  private static Finding finding(Entry entry, Claim claim) {
    return new Finding(
        entry.experiment().section().model,
        entry.exhibit().figure,
        claim.text(),
        claim.status(),
        claim.measured(),
        claim.change(),
        entry.command(),
        claim.scope(),
        claim.preset());
  }

  private static List<Experiment> select(List<String> only) {
    List<Experiment> all = Sections.all().stream().flatMap(s -> s.experiments.stream()).toList();
    for (String name : only) {
      if (all.stream().noneMatch(experiment -> isPartOf(experiment, name))) {
        List<String> sections = all.stream().map(e -> e.section().name()).distinct().toList();
        throw new PrimacyException(
            "the report has no part '"
                + name
                + "'; its sections are "
                + String.join(", ", sections)
                + ", and --list names their experiments");
      }
    }
    return all.stream()
        .filter(e -> only.isEmpty() || only.stream().anyMatch(name -> isPartOf(e, name)))
        .toList();
  }

  private static boolean isPartOf(Experiment experiment, String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    return experiment.name().equals(wanted) || experiment.section().name().equals(wanted);
  }

  private static void prepare(Path folder) {
    String failure = "cannot write the report into " + folder;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new PrimacyException(failure + ": " + e.getFile() + " is not a folder", e);
    } catch (IOException e) {
      throw new PrimacyException(failure + ": the folder cannot be made", e);
    }
    if (!Files.isWritable(folder)) {
      throw new PrimacyException(failure + ": permission denied");
    }
  }
}
