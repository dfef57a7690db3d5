package dev.primacy.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * An immutable list of distinct pronunciations, in the order in which they first appeared.
 * Homophones share one {@link Entry}, as they must share one chunk in a model.
 */
public final class Lexicon {
  private static final int MAX_WORDS = 500_000;
  private static final int MAX_PHONEMES = 100;

  private final List<Entry> entries;
  private final Alphabet alphabet;
  private final List<String> notes;
  private final Map<String, Entry> byPronunciation = new HashMap<>();

  private Lexicon(List<Entry> entries, Alphabet alphabet, List<String> notes) {
    this.notes = List.copyOf(notes);
    this.entries = entries;
    this.alphabet = alphabet;
    entries.forEach(entry -> byPronunciation.put(entry.pronunciation(), entry));
  }

  /** Reads a file whose content tells its layout. A {@link LexiconReader} reads the others. */
  public static Lexicon read(Path file) {
    return LexiconReader.builder().build().read(file);
  }

  /** A lexicon from lines of a file, such as {@code of("cat K AE T", "cap K AE P")}. */
  public static Lexicon of(String... lines) {
    return LexiconReader.builder()
        .build()
        .parse(String.join("\n", lines), "the lexicon", List.of());
  }

  /** About a hundred common English words, which between them use all 39 ARPAbet phonemes. */
  public static Lexicon builtIn() {
    try (InputStream in = Lexicon.class.getResourceAsStream("built-in.dict")) {
      return of(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new PrimacyException("cannot read the built-in lexicon", e);
    }
  }

  /** Starts an empty lexicon. */
  public static Builder builder() {
    return new Builder();
  }

  /** How the file was understood, and then what was left out. A built lexicon has no notes. */
  public List<String> notes() {
    return notes;
  }

  /** The distinct pronunciations, in file order. */
  public List<Entry> entries() {
    return entries;
  }

  /** The number of distinct pronunciations. */
  public int size() {
    return entries.size();
  }

  /** The phoneme symbols, sorted. A filtered or sampled lexicon keeps those of its source. */
  public List<String> symbols() {
    return alphabet.symbols();
  }

  /** The place of each phoneme in {@link #symbols()}. Refuses an unknown one by name. */
  public int[] encode(List<String> phonemes) {
    return phonemes.stream().mapToInt(alphabet::indexOf).toArray();
  }

  /**
   * Splits an input such as {@code "K AE T"} into symbols of this lexicon and any {@code extras},
   * such as {@code "*"} for noise. ARPAbet may be in lower case or carry stress digits. Refuses an
   * empty input, and names unknown symbols.
   */
  public List<String> parse(String input, String... extras) {
    List<String> symbols =
        Alphabet.split(Alphabet.composed(input)).stream().map(alphabet::normalized).toList();
    if (symbols.isEmpty()) {
      throw new PrimacyException("the input is empty; give symbols with blanks between them");
    }
    List<String> allowed = List.of(extras);
    List<String> unknown =
        symbols.stream()
            .filter(symbol -> !alphabet.contains(symbol) && !allowed.contains(symbol))
            .distinct()
            .toList();
    if (unknown.isEmpty()) {
      return symbols;
    }
    throw alphabet.refusal(unknown, lookUp(unknown.get(0)).stream().findFirst());
  }

  /** The entry with exactly these phonemes. */
  public Optional<Entry> find(List<String> phonemes) {
    return Optional.ofNullable(byPronunciation.get(String.join(" ", phonemes)));
  }

  /**
   * Every pronunciation of a word, ignoring case unless that spelling exists. Takes linear time.
   */
  public List<Entry> lookUp(String word) {
    List<Entry> exact = entries.stream().filter(entry -> entry.words().contains(word)).toList();
    return exact.isEmpty()
        ? entries.stream().filter(e -> e.words().stream().anyMatch(word::equalsIgnoreCase)).toList()
        : exact;
  }

  /** The entries of {@code shortest} to {@code longest} phonemes, both included. */
  public Lexicon withLengths(int shortest, int longest) {
    Require.count("shortest", shortest, 1, Integer.MAX_VALUE);
    Require.count("longest", longest, shortest, Integer.MAX_VALUE);
    return filter(entry -> entry.length() >= shortest && entry.length() <= longest);
  }

  /** The entries that pass a test, which may be none. */
  public Lexicon filter(Predicate<? super Entry> keep) {
    return new Lexicon(entries.stream().filter(keep).toList(), alphabet, notes);
  }

  /** {@code count} entries drawn without replacement, still in file order. */
  public Lexicon sample(int count, long seed) {
    Require.count("the sample size", count, 0, size());
    List<Entry> shuffled = new ArrayList<>(entries);
    Collections.shuffle(shuffled, Seeds.random(seed, 0));
    return filter(new HashSet<>(shuffled.subList(0, count))::contains);
  }

  @Override
  public String toString() {
    return "Lexicon of " + size() + " pronunciations over " + symbols().size() + " symbols";
  }

  /** Collects words, merging those that sound the same. Symbols are taken as they are written. */
  public static final class Builder {
    private final Map<String, Homophones> groups = new LinkedHashMap<>();
    private final Set<String> symbols = new HashSet<>();
    private int words;

    private Builder() {}

    /** Adds a word with blank-separated phonemes, such as {@code add("cat", "K AE T")}. */
    public Builder add(String word, String pronunciation) {
      return add(word, Alphabet.split(Alphabet.composed(pronunciation)));
    }

    /** Adds a word with its phonemes. */
    public Builder add(String word, List<String> phonemes) {
      return add(word, phonemes, Double.NaN);
    }

    Builder add(String word, List<String> phonemes, double frequency) {
      if (word.isBlank()) {
        throw new PrimacyException("a word is empty");
      }
      if (phonemes.isEmpty()) {
        throw new PrimacyException(Alphabet.quoted(word) + " has no phonemes");
      }
      Require.count("the number of phonemes in a word", phonemes.size(), 1, MAX_PHONEMES);
      phonemes.stream().filter(p -> !symbols.contains(p)).forEach(Alphabet::requireUsable);
      if (words == MAX_WORDS) {
        throw new PrimacyException("a lexicon holds at most " + MAX_WORDS + " words");
      }
      words++;
      symbols.addAll(phonemes);
      groups
          .computeIfAbsent(String.join(" ", phonemes), p -> new Homophones())
          .add(word, frequency);
      return this;
    }

    /** The lexicon of the words added so far. */
    public Lexicon build() {
      return build(List.of());
    }

    Lexicon build(List<String> notes) {
      return new Lexicon(
          groups.entrySet().stream().map(group -> group.getValue().entry(group.getKey())).toList(),
          new Alphabet(symbols),
          notes);
    }
  }

  private static final class Homophones {
    private final List<String> words = new ArrayList<>(1);
    private double frequency = Double.NaN;

    void add(String word, double more) {
      words.add(word);
      if (!Double.isNaN(more)) {
        frequency = Double.isNaN(frequency) ? more : frequency + more;
      }
    }

    Entry entry(String pronunciation) {
      List<String> distinct = words.size() == 1 ? words : words.stream().distinct().toList();
      return new Entry(pronunciation, distinct, frequency);
    }
  }
}
