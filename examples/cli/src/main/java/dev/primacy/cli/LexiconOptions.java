package dev.primacy.cli;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.lexicon.LexiconReader;
import dev.primacy.lexicon.Phonemes;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --lexicon} option, and those that say how to read its file. */
final class LexiconOptions {
  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "A CMUdict, TISK or jTRACE file or a table, in place of the built-in words.")
  @Nullable Path file;

  @Option(
      names = "--columns",
      paramLabel = "COLUMNS",
      description = "The lexicon's WORD,PRONUNCIATION[,FREQUENCY], by header or number.")
  @Nullable String columns;

  @Option(
      names = "--phonemes",
      paramLabel = "KIND",
      description = "How a pronunciation splits: separated, characters or ipa.")
  @Nullable Phonemes phonemes;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  private List<String> notes = List.of();

  boolean given() {
    if (file == null && (columns != null || phonemes != null)) {
      throw new PrimacyException("--columns and --phonemes go with --lexicon");
    }
    return file != null;
  }

  /** The file's words, or the built-in ones. A pipe can be read only once. */
  Lexicon read() {
    Path source = file;
    if (!given() || source == null) {
      return Lexicon.builtIn();
    }
    var reader = LexiconReader.builder();
    Optional.ofNullable(columns).ifPresent(reader::columns);
    Optional.ofNullable(phonemes).ifPresent(reader::phonemes);
    Lexicon lexicon =
        Converters.isStandardInput(source)
            ? reader.build().read(System.in, Converters.STANDARD_INPUT)
            : reader.build().read(source);
    notes = lexicon.notes();
    return lexicon;
  }

  /** Says how the file was read: in the JSON, or else on standard error. */
  Result noted(Result result, boolean json) {
    if (!json) {
      PrintWriter err = Objects.requireNonNull(command).commandLine().getErr();
      notes.forEach(note -> err.println("primacy: note: " + Result.printable(note)));
    }
    return notes.isEmpty() ? result : result.put("notes", notes);
  }
}
