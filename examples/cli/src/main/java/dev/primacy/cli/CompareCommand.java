package dev.primacy.cli;

import dev.primacy.experiments.Comparison;
import dev.primacy.experiments.ComparisonResult;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.TrialFit;
import dev.primacy.experiments.TrialFit.Criterion;
import dev.primacy.experiments.TrialModel;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fits several models to the same trials, and says which is better. */
@Command(
    name = "compare",
    description = "Fit several models to the same recall data, and say which is better.",
    footer = {
      "%nThe models are " + TrialModels.NAMES + ".",
      "Several files get one set of parameters. --set fixes NAME in every model that has it, or"
          + " MODEL.NAME in one. With --csv, a run that was killed goes on where it stopped.",
      "%nExamples:",
      "  primacy compare Morton2013.csv --ioi 4500 --models list-parse-order,cmr --hold-out 0.5",
      "  primacy compare FL04_2.dat --where condition=0 --models list-parse-rank,sem --folds 5",
      "  primacy compare data.csv --models list-parse-order,cmr --per-subject --shard 2/8 --csv part2.csv"
    })
final class CompareCommand extends Action {
  @Option(
      names = "--models",
      required = true,
      paramLabel = "NAME",
      split = ",",
      description = "The models to compare.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--objective",
      paramLabel = "likelihood|curves",
      description = "Fit the trials' likelihood (default), or all their curves by least squares.")
  Criterion objective = Criterion.LIKELIHOOD;

  @Option(
      names = "--hold-out",
      paramLabel = "SHARE",
      description = "Keep this share of the subjects (or lists) out of the fits, and judge on it.")
  @Nullable Double heldOutShare;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description = "Cross-validate: hold out each of N parts of the subjects (or lists) in turn.")
  @Nullable Integer folds;

  @Option(names = "--per-subject", description = "Give each subject parameters of their own.")
  boolean perSubject;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Local searches for each fit, if more than the model's own 1 to 3.")
  int starts = 1;

  @Option(
      names = "--load",
      paramLabel = "FILE",
      description = "Take the fits from the table that --csv or 'merge' saved, and fit nothing.")
  @Nullable Path saved;

  @Mixin final FitData data = new FitData();
  @Mixin final ListOptions lists = new ListOptions();
  @Mixin final SetOption set = new SetOption();
  @Mixin final ShardOption shard = new ShardOption();
  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final CsvOption csv = new CsvOption();

  @Override
  Result execute() {
    boolean part = shard.count() > 1;
    if (part && (plot.wanted() || saved != null)) {
      throw new PrimacyException("--plot and --load need all the fits; merge the shards first");
    }
    Comparison.Builder builder =
        Comparison.builder()
            .perSubject(perSubject)
            .seed(seed.value())
            .shard(shard.index(), shard.count())
            .description(Main.version());
    fits().forEach(builder::add);
    if (heldOutShare != null) {
      builder.holdOut(heldOutShare);
    }
    if (folds != null) {
      builder.folds(folds);
    }
    List<String> notes = new ArrayList<>();
    List<Observations> sets = data.observations(lists, notes);
    sets.forEach(builder::add);
    ComparisonResult found = run(builder.progress(progress("compare")).build());

    var result = new Result();
    CompareSheet.describe(sets, result);
    if (part) {
      CompareSheet.listFits(found, result);
    } else {
      var sheet = new CompareSheet(found.standings(), objective);
      plot.save(sheet::figure);
      sheet.addTo(result);
    }
    CompareSheet.addFits(found, result);
    CompareSheet.unfinished(found).ifPresent(this::warn);
    notes.forEach(note -> result.line("Note: " + note));
    return result.put("seed", seed.value()).put("notes", notes);
  }

  private ComparisonResult run(Comparison comparison) {
    if (saved != null) {
      ComparisonResult loaded = comparison.load(saved);
      csv.save(loaded::saveCsv);
      return loaded;
    }
    Parallel parallel = threads.parallel(Progress.NONE);
    return csv.file == null ? comparison.run(parallel) : comparison.run(parallel, csv.file);
  }

  private List<TrialFit> fits() {
    List<TrialModel> models = TrialModels.named(names);
    List<TrialFit.Builder> builders =
        models.stream().map(m -> TrialModels.fit(m, objective, starts, seed.value())).toList();
    set.applyTo(
        (given, value) -> {
          String name = given.substring(given.indexOf('.') + 1);
          boolean used = false;
          for (int i = 0; i < models.size(); i++) {
            TrialModel model = models.get(i);
            if (given.equalsIgnoreCase(model.name() + "." + name) || has(model, given)) {
              builders.get(i).fix(name, value);
              used = true;
            }
          }
          if (!used) {
            throw new PrimacyException("none of the models has a parameter '" + given + "'");
          }
        });
    return builders.stream().map(TrialFit.Builder::build).toList();
  }

  private static boolean has(TrialModel model, String name) {
    return model.parameters().list().stream()
        .anyMatch(known -> known.name().equals(name) || known.symbol().equals(name));
  }
}
