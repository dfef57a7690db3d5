package dev.primacy.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import dev.primacy.speech.HeardWord;
import dev.primacy.speech.Listener;
import dev.primacy.speech.StreamingField;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Running speech: its CPU time beside C's, and its memory, as rows of a Markdown table. */
final class SpeechComparison {
  private static final int STREAMS = 20;
  private static final int WORDS_IN_A_STREAM = 5;
  private static final int ROUNDS = 3;
  private static final int MOST_TIMES_SLOWER = 4;
  private static final int MOST_MEGABYTES = 512;

  private SpeechComparison() {}

  /** Takes the commonest words of the lexicon, or a sample if it has no frequencies. */
  static void printRows() {
    if (!Rows.hasLexicon("Running speech")) {
      return;
    }
    Lexicon all = Lexicon.read(Path.of(System.getProperty(Workloads.LEXICON_PROPERTY)));
    Lexicon lexicon = chosen(all, 3000);
    time(lexicon, 0);
    if (hasFrequencies(lexicon)) {
      time(lexicon, 0.5);
    }
    memory(chosen(all, 20_000));
  }

  /** The best of some rounds in which the two take turns; the first also warms the JIT. */
  private static void time(Lexicon lexicon, double frequencyWeight) {
    var field = StreamingField.builder(lexicon).frequencyWeight(frequencyWeight).build();
    List<String> streams = streams(lexicon);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double ours = Double.POSITIVE_INFINITY;
    double theirs = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      long begun = clock.getCurrentThreadCpuTime();
      List<List<HeardWord>> heard = streams.stream().map(field::listen).toList();
      ours = Math.min(ours, (clock.getCurrentThreadCpuTime() - begun) / 1e9);
      SpeechPeer.Run peer = SpeechPeer.listen(lexicon, frequencyWeight, streams);
      theirs = Math.min(theirs, peer.seconds());
      requireAgreement(lexicon, heard, peer.words());
    }
    int words = STREAMS * WORDS_IN_A_STREAM;
    Rows.slower(
        "Running speech, a word among 3,000, phi " + frequencyWeight + "; C",
        ours / words,
        theirs / words,
        MOST_TIMES_SLOWER);
  }

  /** The most heap that is in use, lexicon and all, at any phoneme of a stream with some noise. */
  private static void memory(Lexicon lexicon) {
    Listener listener = StreamingField.of(lexicon).listener();
    List<String> tokens = new ArrayList<>(lexicon.parse(streams(lexicon).get(0)));
    tokens.set(tokens.size() / 2, "*");
    double megabytes = 0;
    for (String token : tokens) {
      listener.hear(token);
      System.gc();
      long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      megabytes = Math.max(megabytes, used / 1e6);
    }
    listener.finish();
    Rows.print(
        "Running speech, heap with 20,000 words",
        Math.round(megabytes) + " MB",
        "",
        "",
        "at most " + MOST_MEGABYTES + " MB",
        megabytes <= MOST_MEGABYTES);
  }

  private static void requireAgreement(
      Lexicon lexicon, List<List<HeardWord>> ours, List<List<Integer>> theirs) {
    for (int k = 0; k < ours.size(); k++) {
      List<Integer> places =
          ours.get(k).stream()
              .map(w -> w.word().map(lexicon.entries()::indexOf).orElse(-1))
              .toList();
      if (!places.equals(theirs.get(k))) {
        throw new PrimacyException("the C program does not hear " + ours.get(k) + " as we do");
      }
    }
  }

  private static List<String> streams(Lexicon lexicon) {
    var random = new Random(0);
    return Stream.generate(() -> random.ints(WORDS_IN_A_STREAM, 0, lexicon.size()))
        .map(
            places ->
                places
                    .mapToObj(k -> lexicon.entries().get(k).pronunciation())
                    .collect(joining(" ")))
        .limit(STREAMS)
        .toList();
  }

  private static Lexicon chosen(Lexicon all, int words) {
    if (!hasFrequencies(all) || all.size() < words) {
      return all.sample(words, 0);
    }
    List<Entry> commonest =
        all.entries().stream()
            .sorted(Comparator.comparingDouble(word -> -word.frequency().orElse(0)))
            .limit(words)
            .toList();
    return all.filter(new HashSet<>(commonest)::contains);
  }

  private static boolean hasFrequencies(Lexicon lexicon) {
    return lexicon.entries().stream().allMatch(word -> word.frequency().orElse(0) > 0);
  }
}
