package dev.primacy.cli;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The {@code --shard} option. */
final class ShardOption {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I, from 1, of N.")
  String text = "1/1";

  int count() {
    return Require.count("the number of shards", part(2), 1, Integer.MAX_VALUE);
  }

  /** From 0, as the library counts. */
  int index() {
    return Require.count("the shard", part(1), 1, count()) - 1;
  }

  private int part(int group) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new PrimacyException("--shard takes I/N, as in 2/8, but is '" + text + "'");
    }
    return Integer.parseInt(parts.group(group));
  }
}
