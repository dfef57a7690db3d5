package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.support.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes terms as plain text or as LaTeX, and keeps their names apart within one listing. */
final class Notation {
  private static final Set<String> GREEK =
      Set.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" ", -1));

  private final boolean latex;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final Map<Term, String> abbreviations = new HashMap<>();

  private Notation(boolean latex) {
    this.latex = latex;
  }

  static Notation text() {
    return new Notation(false);
  }

  static Notation latex() {
    return new Notation(true);
  }

  boolean isLatex() {
    return latex;
  }

  String pick(String asText, String asLatex) {
    return latex ? asLatex : asText;
  }

  /** The term written out, and cut at about the limit. No depth or sharing makes this slow. */
  String write(Term term, int limit) {
    var written = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>();
    push(term.parts(this), pending);
    while (!pending.isEmpty() && written.length() <= limit) {
      Object part = pending.pop();
      if (!(part instanceof Term inner)) {
        written.append(part);
      } else if (abbreviations.containsKey(inner)) {
        written.append(symbol(abbreviations.get(inner)));
      } else {
        push(inner.parts(this), pending);
      }
    }
    return written.length() <= limit ? written.toString() : written.substring(0, limit - 3) + "...";
  }

  void reserve(String name) {
    taken.add(name);
  }

  /** The name of this identity: the given one if it is free, or else that with a number. */
  String nameFor(String name, Object identity) {
    String own = names.get(identity);
    if (own == null) {
      own = name;
      while (!taken.add(own)) {
        own = name + lastNumber.merge(name, 2, (last, unused) -> last + 1);
      }
      names.put(identity, own);
    }
    return own;
  }

  /** From now on writes the term as a name wherever it is part of another. */
  String abbreviate(Term term) {
    return abbreviations.computeIfAbsent(term, unused -> nameFor("term", term));
  }

  /** The operator with which a term is written, if it is written as arithmetic. */
  @Nullable Cellwise operatorOf(Term term) {
    return term instanceof Arithmetic arithmetic && !abbreviations.containsKey(term)
        ? arithmetic.operator
        : null;
  }

  List<Object> bracketed(Term term, boolean needed) {
    return needed ? List.of(pick("(", "\\left("), term, pick(")", "\\right)")) : List.of(term);
  }

  List<Object> call(String name, List<Term> arguments) {
    List<Object> parts = new ArrayList<>();
    parts.add(latex ? styled(name, "\\operatorname") + "\\left(" : name + "(");
    for (int k = 0; k < arguments.size(); k++) {
      parts.add(k == 0 ? "" : ", ");
      parts.add(arguments.get(k));
    }
    parts.add(pick(")", "\\right)"));
    return parts;
  }

  String symbol(String name) {
    return latex ? styled(name, "\\mathit") : name;
  }

  String number(double value) {
    String text = Numbers.text(value);
    return latex && text.contains("e") ? text.replace("e", " \\cdot 10^{") + "}" : text;
  }

  /** Words within an equation. */
  String words(String words) {
    return latex ? "\\text{" + escaped(words) + "}" : words;
  }

  private String styled(String name, String command) {
    if (GREEK.contains(name)) {
      return "{\\" + name + "}";
    }
    if (name.matches("[A-Za-z]")) {
      return name;
    }
    return name.matches("[A-Za-z0-9]+") ? command + "{" + name + "}" : words(name);
  }

  private static String escaped(String text) {
    var escaped = new StringBuilder();
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      switch (c) {
        case '\\' -> escaped.append("\\textbackslash{}");
        case '^' -> escaped.append("\\textasciicircum{}");
        case '~' -> escaped.append("\\textasciitilde{}");
        case '<' -> escaped.append("\\textless{}");
        case '>' -> escaped.append("\\textgreater{}");
        case '{', '}', '_', '#', '$', '%', '&' -> escaped.append('\\').append(c);
        default -> escaped.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return escaped.toString();
  }

  private static void push(List<Object> parts, Deque<Object> pending) {
    for (int k = parts.size() - 1; k >= 0; k--) {
      pending.push(parts.get(k));
    }
  }
}
