package dev.primacy.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.primacy.kernel.support.AtomicFiles;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Compiles and runs {@code speech_peer.c}, the streaming field as hand-written C. */
final class SpeechPeer {
  /** For each stream the places in the lexicon of the words heard, and the CPU time of them all. */
  record Run(List<List<Integer>> words, double seconds) {}

  private SpeechPeer() {}

  static Run listen(Lexicon lexicon, double frequencyWeight, List<String> streams) {
    List<String> lines = new ArrayList<>();
    lines.add(lexicon.symbols().size() + " " + lexicon.size() + " " + frequencyWeight);
    for (Entry word : lexicon.entries()) {
      lines.add(word.frequency().orElse(1) + " " + numbers(lexicon, word.pronunciation()));
    }
    streams.forEach(stream -> lines.add(numbers(lexicon, stream)));
    List<String> printed = run(lines);
    List<List<Integer>> words =
        printed.subList(0, streams.size()).stream()
            .map(line -> Arrays.stream(line.strip().split(" ", -1)).map(Integer::valueOf).toList())
            .toList();
    return new Run(words, Double.parseDouble(printed.get(streams.size())));
  }

  private static String numbers(Lexicon lexicon, String phonemes) {
    int[] symbols = lexicon.encode(lexicon.parse(phonemes));
    return symbols.length + Arrays.stream(symbols).mapToObj(s -> " " + s).collect(joining());
  }

  private static List<String> run(List<String> input) {
    Path file = Processes.HOME.resolve("target/speech_peer.in");
    AtomicFiles.writeText(file, String.join("\n", input) + "\n");
    String program = Processes.compiled("speech_peer");
    return Processes.output(
            "the C program failed", "sh", "-c", "\"$0\" < \"$1\"", program, file.toString())
        .lines()
        .toList();
  }
}
