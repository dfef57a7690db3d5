package dev.primacy.cli;

import dev.primacy.experiments.Comparison;
import dev.primacy.experiments.ComparisonResult;
import dev.primacy.experiments.Fit;
import dev.primacy.experiments.FitResult;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.Prediction;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Target;
import dev.primacy.experiments.TrialFit;
import dev.primacy.experiments.TrialFit.Criterion;
import dev.primacy.experiments.TrialModel;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Progress;
import dev.primacy.listparse.StudyList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Fits a model to the trials or the position curves of one or more files. */
@Command(
    name = "fit",
    description = "Fit a model to recall data.",
    footer = {
      "%nLIST PARSE and STORE are fitted to position curves. --model also takes these, which are"
          + " fitted by likelihood: "
          + TrialModels.NAMES
          + ".",
      "Several files get one set of parameters. --set fixes a parameter, or starts it if it is"
          + " also in --free.",
      "%nExamples:",
      "  primacy fit fr20-1.txt --length 20 --ioi 1000 --plot fit.svg",
      "  primacy fit FL04_2.dat --where condition=0 --hold-out 0.3",
      "  primacy fit fr20-1.txt --ioi 1000 --model list-parse-order",
      "  primacy fit fr10-2.txt fr20-1.txt --ioi 2000,1000 --free b,F=1:8,noise,threshold"
    })
final class FitCommand extends Action {
  private static final int USUAL_STARTS = 4;

  interface Bounded {
    void free(String name, double lower, double upper);
  }

  record Free(String name, List<Double> bounds) {
    void applyTo(Consumer<String> usual, Bounded bounded) {
      if (bounds.isEmpty()) {
        usual.accept(name);
      } else {
        bounded.free(name, bounds.get(0), bounds.get(1));
      }
    }
  }

  record DataSet(String name, RecallData data, StudyList list, String timing) {}

  @Option(
      names = "--free",
      paramLabel = "NAME[=LOW:HIGH]",
      split = ",",
      converter = FreeParser.class,
      description =
          "The parameters to fit (default: b,F,noise,threshold; for STORE A,B,noise,threshold).")
  List<Free> free = new ArrayList<>();

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Local searches (default: 4, or a model with a likelihood's own 1 to 3).")
  @Nullable Integer starts;

  @Option(
      names = "--objective",
      paramLabel = "likelihood|curves",
      description = "What to fit, for a model with a likelihood (default: likelihood).")
  @Nullable Criterion objective;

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
  @Mixin final FitData data = new FitData();
  @Mixin final SetOption set = new SetOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    return TrialModels.find(subject.name).map(this::fitTrials).orElseGet(this::fitCurves);
  }

  private Result fitTrials(TrialModel model) {
    if (thorough || leaveOneOut) {
      throw new PrimacyException(
          "--thorough and --leave-one-out are for list-parse and store; use --starts, or compare --folds");
    }
    TrialFit.Builder fit =
        TrialModels.fit(
            model,
            Objects.requireNonNullElse(objective, Criterion.LIKELIHOOD),
            Objects.requireNonNullElse(starts, 1),
            seed.value());
    set.applyTo(free.isEmpty() ? fit::fix : fit::set);
    free.forEach(one -> one.applyTo(fit::free, fit::free));
    TrialFit.Builder unfitted = TrialFit.builder(model);
    model.parameters().asMap().forEach(unfitted::fix);
    set.applyTo(unfitted::fix);

    List<String> notes = new ArrayList<>();
    List<Observations> sets = data.observations(subject.lists, notes);
    if (trialsFile != null && sets.size() > 1) {
      throw new PrimacyException("--save-trials needs a fit to a single curve");
    }
    ComparisonResult found = run(fit, sets);
    var sheet = new TrialFitSheet(found.standings().get(0), run(unfitted, sets).standings().get(0));
    plot.save(sheet::figure);
    csv.save(TrialFitSheet.CSV_HEADER, sheet.csvRows());
    if (trialsFile != null) {
      Observations only = sets.get(0);
      Prediction fitted = found.rows().get(0).fitted().predict(only.design());
      fitted.simulate(only.data().trials().size(), seed.value()).saveCsv(trialsFile);
    }
    var result = new Result();
    CompareSheet.describe(sets, result);
    sheet.addTo(result);
    CompareSheet.unfinished(found).ifPresent(this::warn);
    notes.forEach(note -> result.line("Note: " + note));
    return result.put("seed", seed.value()).put("notes", notes);
  }

  private ComparisonResult run(TrialFit.Builder fit, List<Observations> sets) {
    Comparison.Builder builder = Comparison.builder().add(fit.build()).seed(seed.value());
    sets.forEach(builder::add);
    if (heldOutShare != null) {
      builder.holdOut(heldOutShare);
    }
    return builder.progress(progress("fit")).build().run(threads.parallel(Progress.NONE));
  }

  private Result fitCurves() {
    RecallModel model = subject.model();
    if (objective == Criterion.LIKELIHOOD || !data.rules.isEmpty()) {
      throw new PrimacyException(
          "--objective likelihood and --design need a --model with a likelihood: "
              + TrialModels.NAMES);
    }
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
    Fit.Builder builder = Fit.builder(model).thorough(thorough).seed(seed.value());
    builder.starts(Objects.requireNonNullElse(starts, USUAL_STARTS));
    // Without --free, whatever is set leaves the usual free parameters.
    set.applyTo(free.isEmpty() ? builder::fix : builder::set);
    free.forEach(one -> one.applyTo(builder::free, builder::free));
    return builder;
  }

  private List<DataSet> read(List<String> notes) {
    List<DataSet> sets = new ArrayList<>();
    for (FitData.Part part : data.parts(notes)) {
      RecallData trials = part.data();
      if (trials.by("length").size() > 1) {
        throw new PrimacyException(
            part.name() + " has lists of several lengths; give --length N or --by length");
      }
      StudyList list = subject.list(trials.task(), trials.length(), part.ioi(), null);
      sets.add(new DataSet(part.name(), trials, list, subject.timing(trials.task(), part.ioi())));
    }
    return sets;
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
