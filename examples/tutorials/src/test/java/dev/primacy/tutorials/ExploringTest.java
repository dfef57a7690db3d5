package dev.primacy.tutorials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the tutorials that serve a page as programs of their own, which outlive their main. */
@Timeout(120)
class ExploringTest {
  private final List<Process> programs = new ArrayList<>();

  @AfterEach
  void stop() {
    programs.forEach(Process::destroy);
  }

  @Test
  void rivalsTakeTurnsUnlessTheyNeverTireOrBarelyInhibit() throws IOException {
    URI data = start(ExploringANetwork.class).resolve("rivalry/data.csv");
    assertThat(lateChangesOfLead(post(data, ""))).isGreaterThan(2);
    assertThat(lateChangesOfLead(post(data, "tiring=0"))).isZero();
    assertThat(lateChangesOfLead(post(data, "inhibition=0.5"))).isZero();
  }

  @Test
  void attentionMovesAnItemToTheFront() throws IOException {
    URI run = start(WritingAView.class).resolve("an-item-that-stands-out/run");
    assertThat(post(run, "")).contains("[\"Recall\",\"A B C X\"]");
    assertThat(post(run, "attention=5&list=p+q")).contains("[\"Recall\",\"X p q\"]");
  }

  private static long lateChangesOfLead(String csv) {
    double[] first = trace(csv, "cells,0,");
    double[] second = trace(csv, "cells,1,");
    return IntStream.range(first.length / 2, first.length)
        .filter(k -> (first[k] > second[k]) != (first[k - 1] > second[k - 1]))
        .count();
  }

  private static double[] trace(String csv, String cell) {
    return csv.lines()
        .filter(line -> line.startsWith(cell))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
        .toArray();
  }

  private URI start(Class<?> tutorial) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    Process program =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", path, tutorial.getName())
            .redirectError(Redirect.DISCARD)
            .start();
    programs.add(program);
    return URI.create(program.inputReader(UTF_8).readLine());
  }

  private static String post(URI address, String form) throws IOException {
    URLConnection connection = address.toURL().openConnection();
    connection.setDoOutput(true);
    connection.getOutputStream().write(form.getBytes(UTF_8));
    try (var body = connection.getInputStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
