package dev.primacy.kernel;

import java.util.ArrayList;
import java.util.List;

/** How a term is written, given the terms that it shows. */
@FunctionalInterface
interface Form {
  /** Stands for a shown term in a template; the next character is its number. */
  String SLOT = "\u0001";

  /** Strings, and the terms to be written between them. */
  List<Object> parts(Notation notation, List<Term> shown);

  /** {@code name(a, b)}. */
  static Form call(String name) {
    return (notation, shown) -> notation.call(name, shown);
  }

  /** Like {@link #call}, with a number after the name for each further identity that bears it. */
  static Form numbered(String name, Object identity) {
    return (notation, shown) -> notation.call(notation.nameFor(name, identity), shown);
  }

  /** A call that carries values between cells, and so labels an arrow of a diagram. */
  record Pathway(Form call) implements Form {
    @Override
    public List<Object> parts(Notation notation, List<Term> shown) {
      return call.parts(notation, shown);
    }
  }

  /** Text in which {@code #0} to {@code #9} stand for the shown terms. */
  static Form template(String text, String latex) {
    return (notation, shown) -> filled(notation.pick(text, latex).replace("#", SLOT), shown);
  }

  static List<Object> filled(String template, List<Term> shown) {
    List<Object> parts = new ArrayList<>();
    int from = 0;
    for (int at = template.indexOf(SLOT); at >= 0; at = template.indexOf(SLOT, from)) {
      parts.add(template.substring(from, at));
      parts.add(shown.get(template.charAt(at + 1) - '0'));
      from = at + 2;
    }
    parts.add(template.substring(from));
    return parts;
  }
}
