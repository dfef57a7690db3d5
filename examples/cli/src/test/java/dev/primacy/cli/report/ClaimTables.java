package dev.primacy.cli.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The report's results as the rows of claims.tsv, and those rows as the manual's tables. */
final class ClaimTables {
  private static final Pattern TABLE =
      Pattern.compile("(?ms)^(<!-- claims: (\\S+) -->\n).*?^<!-- /claims -->$");

  private ClaimTables() {}

  /** The verdict, model, figure and claim, between tabs. */
  static String row(Report.Finding found) {
    String verdict = found.scope().verdict(found.status(), found.preset());
    return String.join("\t", verdict, found.model(), found.figure(), found.claim());
  }

  static String sectionOf(String row) {
    return Section.nameOf(row.split("\t", -1)[1]);
  }

  /** The sections whose tables a page holds. */
  static List<String> sectionsIn(String page) {
    return TABLE.matcher(page).results().map(table -> table.group(2)).toList();
  }

  /** The page with each of its tables written afresh. */
  static String refreshed(String page, List<String> rows) {
    return TABLE
        .matcher(page)
        .replaceAll(
            old ->
                Matcher.quoteReplacement(
                    old.group(1) + table(old.group(2), rows) + "<!-- /claims -->"));
  }

  private static String table(String section, List<String> rows) {
    List<String> own = rows.stream().filter(row -> sectionOf(row).equals(section)).toList();
    if (own.isEmpty()) {
      throw new IllegalArgumentException("claims.tsv has no section '" + section + "'");
    }
    return own.stream()
        .map(row -> row.replaceAll("[\\\\|*_<\\[`]", "\\\\$0").split("\t", -1))
        .map(cells -> "| " + cells[2] + " | " + cells[3] + " | " + stressed(cells[0]) + " |\n")
        .collect(Collectors.joining("", "| Source | Claim | Result |\n|---|---|---|\n", ""));
  }

  private static String stressed(String verdict) {
    return verdict.startsWith("does not") ? "**" + verdict + "**" : verdict;
  }
}
