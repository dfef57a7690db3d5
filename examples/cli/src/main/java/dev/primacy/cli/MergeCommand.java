package dev.primacy.cli;

import dev.primacy.experiments.Merge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins the tables of a run's shards. */
@Command(
    name = "merge",
    description = "Join the tables of the shards of a sweep or a comparison.",
    footer = {
      "%nThe rows are those of a single run. Missing shards are named, and the rest are saved.",
      "%nExample:",
      "  primacy merge part*.csv --csv all.csv"
    })
final class MergeCommand extends Action {
  private static final int MOST_NAMED = 200;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The shards' tables.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--csv",
      required = true,
      paramLabel = "OUT",
      converter = OutputFile.class,
      description = "The joined table.")
  Path out = Path.of("");

  @Override
  Result execute() {
    Merge merge = Merge.of(files);
    merge.saveCsv(out);
    List<Integer> missing = merge.missingShards().stream().map(index -> index + 1).toList();
    if (!missing.isEmpty()) {
      warn(
          "the table is incomplete; missing shards of "
              + merge.shards()
              + ": "
              + missing.stream()
                  .limit(MOST_NAMED)
                  .map(String::valueOf)
                  .collect(Collectors.joining(","))
              + (missing.size() > MOST_NAMED ? ",..." : ""));
    }
    var result =
        new Result()
            .put("rows", merge.rows())
            .put("shards", merge.shards())
            .put("missingShards", missing)
            .put("labelled", merge.labelled())
            .line(
                "%s rows from %s of %s shards are in %s"
                    .formatted(merge.rows(), merge.shards() - missing.size(), merge.shards(), out));
    if (!merge.labelled()) {
      result.line(
          "Note: a part has no .shard file beside it, so the parts may be from different runs,"
              + " and missing last rows may go unseen.");
    }
    return result;
  }
}
