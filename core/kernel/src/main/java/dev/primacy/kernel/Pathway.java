package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Fixed connections from the cells of a source to the cells of a target; see {@link
 * Term#via(Pathway)}. This is also the extension point for a pathway of your own: use {@link #of},
 * or implement the interface when it needs working arrays.
 */
public interface Pathway {
  /** Carries signals within one simulation. */
  @FunctionalInterface
  interface Transmitter {
    /** Writes every cell of {@code target} from {@code source} alone, which it leaves unchanged. */
    void transmit(double[] source, double[] target);
  }

  /** The name in listings. */
  String name();

  /** The number of sending cells. */
  int sourceSize();

  /** The number of receiving cells. */
  int targetSize();

  /** A transmitter that only one simulation will use, so it may keep working arrays. */
  Transmitter newTransmitter();

  /** A pathway of your own. Every simulation shares the transmitter, so it must keep no state. */
  static Pathway of(String name, int sourceSize, int targetSize, Transmitter transmitter) {
    return new Pathways.Supplied(name, false, sourceSize, targetSize, () -> transmitter);
  }

  /** Each cell reaches its counterpart with its own strength. A term by itself has strength 1. */
  static Pathway oneToOne(double... strengths) {
    return Pathways.oneToOne(Require.allFinite("strengths", strengths));
  }

  /** Each run of {@code groupSize} neighbours sends its total to one cell. */
  static Pathway pooled(int sourceSize, int groupSize) {
    return Pathways.pooled(sourceSize, groupSize);
  }

  /** Each cell reaches its own run of {@code groupSize} neighbours. */
  static Pathway fanOut(int sourceSize, int groupSize) {
    return Pathways.fanOut(sourceSize, groupSize);
  }

  /** Target {@code k} copies the source cell {@code cells[k]}. */
  static Pathway select(int sourceSize, int... cells) {
    return Pathways.select(sourceSize, cells.clone());
  }

  /**
   * A distance kernel on a line: each cell reaches those up to {@code radius} away, with a strength
   * that depends on the offset, target minus source.
   */
  static Pathway line(int size, int radius, IntToDoubleFunction strengthAtOffset) {
    return Pathways.distance(size, radius, strengthAtOffset, false);
  }

  /** Like {@link #line}, with the two ends joined. */
  static Pathway ring(int size, int radius, IntToDoubleFunction strengthAtOffset) {
    return Pathways.distance(size, radius, strengthAtOffset, true);
  }

  /** A copy of a matrix of strengths, indexed {@code [target][source]}. */
  static Pathway dense(double[][] strengths) {
    return MatrixPathways.dense(strengths);
  }

  /** A copy of an EJML matrix with a row per target and a column per source. */
  static Pathway dense(DMatrixRMaj strengths) {
    return MatrixPathways.dense(strengths);
  }

  /** A copy of a sparse EJML matrix with a row per target and a column per source. */
  static Pathway sparse(DMatrixSparseCSC strengths) {
    return MatrixPathways.sparse(strengths);
  }

  /** The synapses of a wiring, with one strength for all or one each in the wiring's order. */
  static Pathway sparse(Wiring wiring, double... strengths) {
    return Pathways.sparse(wiring, Require.allFinite("strengths", strengths));
  }
}
