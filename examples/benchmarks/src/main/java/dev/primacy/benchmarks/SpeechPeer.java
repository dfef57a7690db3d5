package dev.primacy.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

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
    try (InputStream source = SpeechPeer.class.getResourceAsStream("speech_peer.c")) {
      Path folder = Files.createTempDirectory("speech-peer-");
      try {
        Files.copy(Objects.requireNonNull(source), folder.resolve("peer.c"));
        File in = Files.write(folder.resolve("in"), input).toFile();
        Path out = folder.resolve("out");
        complete(
            new ProcessBuilder(
                    "cc", "-O3", "-march=native", "-ffast-math", "peer.c", "-o", "peer", "-lm")
                .directory(folder.toFile()));
        complete(
            new ProcessBuilder(folder.resolve("peer").toString())
                .redirectInput(in)
                .redirectOutput(out.toFile()));
        return Files.readAllLines(out);
      } finally {
        try (Stream<Path> files = Files.list(folder)) {
          files.forEach(file -> file.toFile().delete());
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new PrimacyException("the speech benchmark needs a C compiler: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PrimacyException("interrupted", e);
    }
  }

  private static void complete(ProcessBuilder process) throws IOException, InterruptedException {
    if (process.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() != 0) {
      throw new PrimacyException(String.join(" ", process.command()) + " failed");
    }
  }
}
