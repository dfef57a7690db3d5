package dev.primacy.experiments.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a column's name suggests that it holds. The first names of each role are the surest. */
enum Role {
  SUBJECT(
      "subject",
      "subj",
      "participant",
      "(subject|subj|sub|sbj|participant|ppt|pp|vp|worker|prolific)(p?id|n[or]|num|number|code|name)",
      "id",
      "sub|sbj|ppt|pp|vp|pid|sid|ss|person|observer|subjects|participants"),
  /** Tells one of a subject's lists from another. */
  LIST("(trial|list)(id|n[or]?|num|number|index)?"),
  /** Tells apart lists whose numbers start again. */
  SESSION("(session|sess|block|day|experiment|exp)(id|n[or]|num|number)?"),
  LENGTH("length", "listlength|listlen|setsize|listsize|ll|nitems"),
  STUDY(
      "item|word",
      "(stim|stimulus|stimuli|study|studied|pres|presented|shown|target|tbr|memoranda|sequence)"
          + "(items?|words?|letters?|digits?|list|seq|sequence)?|items|words|letters?|digits?"),
  RESPONSE(
      "(r|resp|responses?|rec|recall|recalls|recalled|answers?|ans|typed|output|out|reported)"
          + "(items?|words?|letters?|digits?|list|seq|sequence|pos|position)?"),
  TIME(
      "((key)?(resp)?rt|irt|lat|latency|latencies|times?|(response|resp|reaction|recall)times?)s?(ms|s|sec)?"),
  SCORE("correct|corr|acc|accuracy|score|recalled|recall|iscorrect"),
  STUDY_POSITION("serpos", "input", "(serial|input|study|in)(pos|position)|sp", "position|pos"),
  /** Where an item was written in serial recall. */
  PLACE("writtensp"),
  /** When an item was recalled. */
  ORDER("outputorder", "output", "(output|recall|out|response|resp)(pos|position|order)");

  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}\\d]");

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable.
  private final List<Pattern> names;

  Role(String... names) {
    this.names = Stream.of(names).map(Pattern::compile).toList();
  }

  static boolean anyIsNamed(String name) {
    return Stream.of(values()).anyMatch(role -> role.isNamed(name));
  }

  boolean isNamed(String name) {
    String bare = bare(name);
    return names.stream().anyMatch(pattern -> pattern.matcher(bare).matches());
  }

  /** The column of a header that best fits this role, or -1. */
  int in(Row header) {
    List<String> bare = header.cells().stream().map(Role::bare).toList();
    for (Pattern pattern : names) {
      for (int column = 0; column < bare.size(); column++) {
        if (pattern.matcher(bare.get(column)).matches()) {
          return column;
        }
      }
    }
    return -1;
  }

  IntStream allIn(Row header) {
    return IntStream.range(0, header.size()).filter(column -> isNamed(header.cell(column)));
  }

  private static String bare(String name) {
    return NOT_LETTERS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
