package dev.primacy.experiments;

import dev.primacy.experiments.Comparison.Job;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.CsvFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fits of a {@link Comparison} as CSV, with a column for each parameter of any model. */
final class FitTable {
  private static final String LOG_LIKELIHOOD = "logLikelihood";
  private static final String CONVERGED = "converged";
  private static final List<String> LEADING =
      List.of(
          "fit",
          "model",
          "subject",
          "fold",
          "free",
          "responses",
          LOG_LIKELIHOOD,
          "aic",
          "heldOutResponses",
          "heldOutLogLikelihood",
          CONVERGED);
  private static final double ROUNDING = 1e-7;

  private FitTable() {}

  static void write(Comparison comparison, List<FitRow> rows, Path file) {
    List<String> names = parameterNames(comparison);
    CsvFiles.write(file, header(names), rows.stream().map(row -> cells(row, names)).toList());
    comparison.shard.label(file);
  }

  static ComparisonResult read(Comparison comparison, Path file) {
    NumberedRows table = NumberedRows.read(file);
    List<String> names = parameterNames(comparison);
    if (!table.header().equals(header(names))) {
      throw new PrimacyException(file + " is not the table of a comparison of these models");
    }
    List<FitRow> rows = new ArrayList<>();
    for (int index : comparison.shard.own()) {
      List<String> cells = table.rows().get(index + 1);
      if (cells == null || table.rows().lastKey() > comparison.jobs.size()) {
        throw new PrimacyException(
            "%s has %s fits, but these settings make %s; merge all the shards of such a run"
                .formatted(file, table.rows().size(), comparison.jobs.size()));
      }
      Job job = comparison.jobs.get(index);
      String where = file + ", fit " + (index + 1);
      Map<String, Double> parameters = new LinkedHashMap<>();
      for (String name : job.fit().model.parameters().asMap().keySet()) {
        parameters.put(name, number(where, cells.get(LEADING.size() + names.indexOf(name))));
      }
      boolean converged = number(where, cells.get(LEADING.indexOf(CONVERGED))) == 1;
      var row = new FitRow(index, job, parameters, converged);
      List<Object> expected = cells(row, names);
      for (int column = 0; column < LEADING.size(); column++) {
        if (!agrees(where, expected.get(column), cells.get(column))) {
          throw new PrimacyException(
              where + " is from other data or settings: its " + LEADING.get(column) + " differs");
        }
      }
      rows.add(row);
    }
    return new ComparisonResult(comparison, rows, rows.size());
  }

  private static boolean agrees(String where, Object expected, String cell) {
    return expected instanceof Double value
        ? Math.abs(number(where, cell) - value) <= ROUNDING * (1 + Math.abs(value))
        : expected.toString().equals(cell);
  }

  private static List<Object> cells(FitRow row, List<String> names) {
    FittedModel fitted = row.fitted();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                row.index() + 1,
                fitted.model().name(),
                row.subject(),
                row.fold(),
                fitted.free().size(),
                fitted.responses(),
                fitted.logLikelihood() / fitted.responses(),
                fitted.aic(),
                row.heldOutResponses(),
                row.heldOutLogLikelihood() / row.heldOutResponses(),
                fitted.converged() ? 1 : 0));
    names.forEach(name -> cells.add(fitted.parameters().getOrDefault(name, Double.NaN)));
    cells.replaceAll(cell -> cell instanceof Double value && !Double.isFinite(value) ? "" : cell);
    return cells;
  }

  private static List<String> parameterNames(Comparison comparison) {
    return comparison.fits.stream()
        .flatMap(fit -> fit.model.parameters().asMap().keySet().stream())
        .distinct()
        .toList();
  }

  private static List<String> header(List<String> names) {
    return Stream.concat(LEADING.stream(), names.stream()).toList();
  }

  private static double number(String where, String cell) {
    try {
      return Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      throw new PrimacyException(where + " has '" + cell + "' where a number belongs", e);
    }
  }
}
