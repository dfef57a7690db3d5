package dev.primacy.speech;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Lexicon;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One token of an input: the symbols that it reaches, with shares that add up to 1. */
final class Sound {
  static final String NOISE = "*";
  static final String SILENCE = "_";

  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
  private static final Pattern WEIGHTED = Pattern.compile("(.+):(\\d+\\.?\\d*|\\.\\d+)");

  final String text;

  /** Ascending. */
  final int[] symbols;

  final double[] shares;

  private Sound(String text, double[] weights) {
    double total = Arrays.stream(weights).sum();
    if (total == 0) {
      throw new PrimacyException("a mixture needs a share above 0; write _ for silence");
    }
    this.text = text;
    symbols = IntStream.range(0, weights.length).filter(k -> weights[k] > 0).toArray();
    shares = Arrays.stream(symbols).mapToDouble(k -> weights[k] / total).toArray();
  }

  /** The sounds of blank-separated tokens, which may be none. */
  static List<Sound> parse(String input, Lexicon lexicon) {
    return BLANKS
        .splitAsStream(input)
        .filter(token -> !token.isEmpty())
        .map(token -> of(token, lexicon))
        .toList();
  }

  /** Silence comes after the lexicon's symbols. */
  static int silenceSymbol(Lexicon lexicon) {
    return lexicon.symbols().size();
  }

  static String name(int symbol, Lexicon lexicon) {
    return symbol == silenceSymbol(lexicon) ? SILENCE : lexicon.symbols().get(symbol);
  }

  boolean isSilence() {
    return text.equals(SILENCE);
  }

  boolean isClear() {
    return symbols.length == 1;
  }

  /** The entropy of the shares: 0 for a phoneme, and 1 for even noise. */
  double ambiguity(Lexicon lexicon) {
    double entropy = -Arrays.stream(shares).map(share -> share * Math.log(share)).sum();
    return isClear() ? 0 : entropy / Math.log(lexicon.symbols().size());
  }

  private static Sound of(String token, Lexicon lexicon) {
    int silence = silenceSymbol(lexicon);
    double[] weights = new double[silence + 1];
    if (token.equals(SILENCE)) {
      weights[silence] = 1;
    } else if (token.equals(NOISE)) {
      Arrays.fill(weights, 0, silence, 1);
    } else if (lexicon.symbols().contains(token)) {
      weights[lexicon.symbols().indexOf(token)] = 1;
    } else if (token.startsWith("*[") && token.endsWith("]")) {
      for (String name : token.substring(2, token.length() - 1).split(",", -1)) {
        weights[symbol(name, token, lexicon)] = 1;
      }
    } else {
      String[] parts = token.split("\\+", -1);
      for (String part : parts) {
        Matcher weighted = WEIGHTED.matcher(part);
        boolean given = weighted.matches();
        double share = given ? Double.parseDouble(weighted.group(2)) : 1.0 / parts.length;
        weights[symbol(given ? weighted.group(1) : part, token, lexicon)] +=
            Require.within("a share in a mixture", share, 0, 1);
      }
    }
    return new Sound(token, weights);
  }

  /** Where a name is missing, the whole token is what the lexicon refuses. */
  private static int symbol(String name, String token, Lexicon lexicon) {
    return lexicon.encode(lexicon.parse(name.isEmpty() ? token : name))[0];
  }
}
