package dev.primacy.kernel.internal.loops;

/** The supplied arrays of one simulation. */
public interface Sources {
  /** The array of a slot; always the same one. */
  double[] array(int slot);

  /**
   * Fills the arrays for a moment within the present step. The result changes whenever an array
   * does that is not marked as moving.
   */
  long prepare(double time);

  /** A working array, which goes well with the supplied ones. */
  default double[] newArray(int size) {
    return new double[size];
  }

  /** Arrays that stay as they are, but for those marked as moving. */
  static Sources fixed(double[][] arrays) {
    return new Sources() {
      @Override
      public double[] array(int slot) {
        return arrays[slot];
      }

      @Override
      public long prepare(double time) {
        return 0;
      }
    };
  }
}
