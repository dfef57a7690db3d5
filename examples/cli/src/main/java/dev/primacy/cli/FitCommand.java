package dev.primacy.cli;

import dev.primacy.experiments.Fit;
import dev.primacy.experiments.FitResult;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Target;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.StudyList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** Fits a model to the position curves of one or more files. */
@Command(
    name = "fit",
    description = "Fit LIST PARSE or STORE to the position curves of recall data.",
    footer = {
      "%nSeveral files get one set of parameters. --set fixes a parameter, or starts it if it is"
          + " also in --free.",
      "%nExamples:",
      "  primacy fit fr20-1.txt --length 20 --ioi 1000 --plot fit.svg",
      "  primacy fit FL04_2.dat --where condition=0 --hold-out 0.3",
      "  primacy fit fr10-2.txt fr20-1.txt --ioi 2000,1000 --free b,F=1:8,noise,threshold"
    })
final class FitCommand extends Action {
  private static final int MOST_DATA_SETS = 100;

  record Free(String name, List<Double> bounds) {}

  record DataSet(String name, RecallData data, StudyList list, String timing) {}

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The data, read as by 'score'.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--length",
      paramLabel = "N",
      split = ",",
      description = "The list length: one, or one per file.")
  List<Integer> lengths = new ArrayList<>();

  @Option(
      names = "--ioi",
      paramLabel = "MS",
      split = ",",
      description =
          "From one item's onset to the next: one, or one per file (default: 500 for serial recall, 1250 for free).")
  List<Double> iois = new ArrayList<>();

  @Option(
      names = "--free",
      paramLabel = "NAME[=LOW:HIGH]",
      split = ",",
      converter = FreeParser.class,
      description =
          "The parameters to fit (default: b,F,noise,threshold; for STORE A,B,noise,threshold).")
  List<Free> free = new ArrayList<>();

  @Option(
      names = "--by",
      paramLabel = "LABEL",
      description =
          "Make a curve for each value of a label, such as length, and fit them together.")
  @Nullable String by;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Local searches (default: ${DEFAULT-VALUE}).")
  int starts = 4;

  @Option(names = "--thorough", description = "Refine the fit for several times as long.")
  boolean thorough;

  @Option(
      names = "--hold-out",
      paramLabel = "SHARE",
      description =
          "Keep this share of the subjects (or lists) out of the fit, and report their error.")
  @Nullable Double heldOutShare;

  @Option(
      names = "--leave-one-out",
      description = "Fit again without each curve in turn, and report its error.")
  boolean leaveOneOut;

  @Option(
      names = "--save-trials",
      paramLabel = "FILE",
      converter = OutputFile.class,
      description = "Save as many trials of the fitted model as the data have, in psifr's format.")
  @Nullable Path trialsFile;

  @Mixin final RecallModelOptions subject = new RecallModelOptions();
  @Mixin final RecallDataOptions input = new RecallDataOptions();
  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    RecallModel model = subject.model();
    Fit.Builder builder = parameters(model);
    List<String> notes = new ArrayList<>();
    List<DataSet> sets = read(notes);
    if (leaveOneOut && sets.size() < 2) {
      throw new PrimacyException("--leave-one-out needs several files, or --by");
    } else if (trialsFile != null && sets.size() > 1) {
      throw new PrimacyException("--save-trials needs a fit to a single curve");
    }
    for (DataSet one : sets) {
      if (heldOutShare == null) {
        builder.add(model.target(one.name(), one.data(), one.list()));
      } else {
        RecallData.Split split = one.data().split(heldOutShare, seed.value());
        Target rest = model.target(one.name() + ", held out", split.heldOut(), one.list());
        builder.add(model.target(one.name(), split.kept(), one.list())).holdOut(rest);
      }
    }
    Fit fit = builder.build();
    FitResult found = fit.run(threads.parallel(progress("fit")));
    List<FitResult> folds =
        leaveOneOut ? fit.leaveOneOut(threads.parallel(progress("leave one out"))) : List.of();

    var sheet = new FitSheet(model, sets, found, folds);
    plot.save(sheet::figure);
    csv.save(FitSheet.CSV_HEADER, sheet.csvRows());
    if (trialsFile != null) {
      DataSet only = sets.get(0);
      int lists = only.data().trials().size();
      model
          .with(found.parameters())
          .simulate(
              only.data().task(),
              only.list(),
              lists,
              seed.value(),
              threads.parallel(progress("simulate")))
          .saveCsv(trialsFile);
    }
    return sheet.result(notes);
  }

  private Fit.Builder parameters(RecallModel model) {
    Fit.Builder builder = Fit.builder(model).starts(starts).thorough(thorough).seed(seed.value());
    // Without --free, whatever is set leaves the usual free parameters.
    set.applyTo(free.isEmpty() ? builder::fix : builder::set);
    for (Free one : free) {
      if (one.bounds().isEmpty()) {
        builder.free(one.name());
      } else {
        builder.free(one.name(), one.bounds().get(0), one.bounds().get(1));
      }
    }
    return builder;
  }

  private List<DataSet> read(List<String> notes) {
    List<DataSet> sets = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      String name = String.valueOf(files.get(i).getFileName());
      Double ioi = forFile("--ioi", iois, i);
      RecallData data = input.read(files.get(i), forFile("--length", lengths, i));
      RecallDataOptions.notes(data, by)
          .forEach(note -> notes.add(files.size() > 1 ? name + ": " + note : note));
      Map<String, RecallData> parts = new LinkedHashMap<>();
      if (by == null) {
        parts.put(name, data);
      } else {
        data.by(by).forEach((value, part) -> parts.put(name + ", " + by + " " + value, part));
      }
      parts.forEach(
          (title, part) -> {
            if (part.by("length").size() > 1) {
              throw new PrimacyException(
                  title + " has lists of several lengths; give --length N or --by length");
            }
            StudyList list = subject.list(part.task(), part.length(), ioi, null);
            sets.add(new DataSet(title, part, list, subject.timing(part.task(), ioi)));
          });
    }
    Require.count("the number of curves", sets.size(), 1, MOST_DATA_SETS);
    return sets;
  }

  private <T> @Nullable T forFile(String option, List<T> values, int file) {
    if (values.size() > 1 && values.size() != files.size()) {
      throw new PrimacyException(
          option + " has " + values.size() + " values; give one, or one per file");
    }
    return values.isEmpty() ? null : values.get(file % values.size());
  }

  static final class FreeParser implements ITypeConverter<Free> {
    @Override
    public Free convert(String text) {
      List<String> parts = List.of(text.split("[=:]", -1));
      if (parts.get(0).isBlank() || (parts.size() != 1 && parts.size() != 3)) {
        throw new TypeConversionException("'" + text + "' is not NAME or NAME=LOW:HIGH");
      }
      return new Free(
          parts.get(0).strip(), parts.stream().skip(1).map(Converters::number).toList());
    }
  }
}
