package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term as it was a while ago. */
final class Delayed extends Term {
  final Term source;
  final double lag;
  final @Nullable Term history;

  private Delayed(Term source, double lag, @Nullable Term history) {
    super(
        source.shape(),
        history == null ? List.of(source) : List.of(source, history),
        null,
        READS_DELAY);
    this.source = source;
    this.lag = lag;
    this.history = history;
  }

  static Term of(Term source, double lag, @Nullable Term history) {
    if (!(lag >= 0) || Double.isInfinite(lag)) {
      Require.nonNegative("the delay of " + source.brief(), lag);
    }
    if (history != null) {
      if (history.reads(READS_STATE | READS_INPUT | READS_DELAY)) {
        throw new PrimacyException(
            "a history may depend on the time and on parameters, but "
                + history.brief()
                + " reads more");
      }
      source.requireFits("the delayed term", history);
    }
    if (lag == 0) {
      return source;
    }
    var delayed = new Delayed(source, lag, history);
    NetworkBuilder owner = delayed.owner();
    if (owner != null) {
      owner.keep(delayed);
    }
    return delayed;
  }

  @Override
  List<Object> parts(Notation notation) {
    List<Object> parts =
        new ArrayList<>(notation.bracketed(source, notation.operatorOf(source) != null));
    parts.add("(t - " + notation.number(lag));
    if (history != null) {
      parts.add(notation.pick("; ", ";\\, ") + notation.words("before 0: "));
      parts.add(history);
    }
    parts.add(")");
    return parts;
  }
}
