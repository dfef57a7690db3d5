package dev.primacy.lexicon;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.TextFiles;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads CMUdict, TISK and jTRACE files, Montreal Forced Aligner dictionaries, and tables of words,
 * pronunciations and frequencies. The content tells the layout where only one reading fits, and
 * {@link Lexicon#notes()} says which. Otherwise the error names the options of the {@code primacy}
 * command that would settle it, and each has its twin in {@link Builder}. The limits are 16 MiB
 * unpacked, 500,000 words, and 100 phonemes in a word. Immutable.
 */
public final class LexiconReader {
  private static final Logger LOG = LoggerFactory.getLogger(LexiconReader.class);
  private static final int MAX_BYTES = 16 << 20;

  private final @Nullable String columns;
  private final @Nullable Phonemes phonemes;

  private LexiconReader(Builder builder) {
    columns = builder.columns;
    phonemes = builder.phonemes;
  }

  /** Starts with everything left to the file's content. */
  public static Builder builder() {
    return new Builder();
  }

  /** Reads a file or a pipe, plain or gzip. */
  public Lexicon read(Path file) {
    return read(TextFiles.bytes(file, MAX_BYTES), file.toString());
  }

  /** Reads the rest of a stream, and leaves it open. Errors call it {@code source}. */
  public Lexicon read(InputStream in, String source) {
    return read(TextFiles.bytes(in, source, MAX_BYTES), source);
  }

  private Lexicon read(byte[] bytes, String source) {
    byte[] declared = JtraceReader.asDeclared(bytes, source);
    List<String> guessed =
        TextFiles.isLegacy(declared, source)
            ? List.of(
                "the text is not Unicode, and is read as Windows-1252; if its letters look wrong, save it as UTF-8")
            : List.of();
    Lexicon lexicon = parse(TextFiles.decode(declared, source), source, guessed);
    lexicon.notes().forEach(note -> LOG.info("{}: {}", source, note));
    return lexicon;
  }

  Lexicon parse(String raw, String source, List<String> moreNotes) {
    String text = Alphabet.composed(raw);
    Lexicon.Builder builder = Lexicon.builder();
    List<String> notes = List.of("read as jTRACE's XML, with a character for each phoneme");
    if (!JtraceReader.recognizes(text)) {
      notes =
          WordListReader.read(
              new Lines(text, source, columns != null || phonemes == Phonemes.CHARACTERS),
              columns,
              phonemes,
              builder);
    } else if (columns == null && (phonemes == null || phonemes == Phonemes.CHARACTERS)) {
      JtraceReader.read(text, source, builder);
    } else {
      throw new PrimacyException(source + " is jTRACE's XML; leave out --columns and --phonemes");
    }
    Lexicon lexicon = builder.build(Stream.concat(notes.stream(), moreNotes.stream()).toList());
    if (lexicon.size() == 0) {
      throw new PrimacyException(source + " holds no words");
    }
    return lexicon;
  }

  /** What a file does not say about itself. */
  public static final class Builder {
    private @Nullable String columns;
    private @Nullable Phonemes phonemes;

    private Builder() {}

    /**
     * A table's columns of words, pronunciations and perhaps frequencies, by header or by number
     * from 1: {@code ortho,phon,freq} or {@code 1,3} ({@code --columns}). As the pronunciation,
     * {@code 3-} runs to the end of each row.
     */
    public Builder columns(String wordPronunciationAndFrequency) {
      columns = wordPronunciationAndFrequency;
      return this;
    }

    /** How a pronunciation splits ({@code --phonemes}). */
    public Builder phonemes(Phonemes value) {
      phonemes = value;
      return this;
    }

    /** The reader. */
    public LexiconReader build() {
      return new LexiconReader(this);
    }
  }
}
