package dev.primacy.cli.views;

import dev.primacy.explorer.Controls;
import dev.primacy.kernel.Recording;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.List;
import java.util.stream.Collectors;

/** Goes between spellings and phonemes, for readers who do not know the lexicon's symbols. */
final class Words {
  static final String CONTROL = "phonemes";

  private Words() {}

  /** Declares the field for an utterance, and under it the words that the model knows. */
  static String ask(Controls controls, Lexicon lexicon, String example, String... more) {
    String text = controls.text(CONTROL, "Or known words, in lower case", example, more);
    controls.help(
        "The " + lexicon.size() + " known words",
        lexicon.entries().stream()
            .map(entry -> entry.word() + ": " + entry.pronunciation())
            .collect(Collectors.joining("\n")));
    return text;
  }

  /** The tokens that were typed, with each known word in lower case replaced by its phonemes. */
  static List<String> spoken(String text, Lexicon lexicon) {
    return Typed.list(text).stream().flatMap(token -> pronounced(token, lexicon).stream()).toList();
  }

  /** The same recording, with a word's spelling in place of its phonemes. */
  static Recording naming(Recording chunks, Lexicon lexicon) {
    return chunks.labelled(
        chunks.labels().stream()
            .map(label -> lexicon.find(Typed.words(label)).map(Entry::word).orElse(label))
            .toList());
  }

  private static List<String> pronounced(String token, Lexicon lexicon) {
    return lexicon.lookUp(token).stream()
        .filter(entry -> entry.words().contains(token))
        .findFirst()
        .map(Entry::phonemes)
        .orElse(List.of(token));
  }
}
