package dev.primacy.kernel;

/** One sweep over a layer's worth of cells, which fills the array of one term. */
abstract class Pass {
  abstract void run(double[][] state);

  static Pass total(Storage source, double[] result) {
    return new Pass() {
      @Override
      void run(double[][] state) {
        double[] values = source.in(state);
        result[0] = ArrayMath.sum(values, 0, values.length);
      }
    };
  }

  static Pass transmission(Pathway.Transmitter transmitter, Storage source, double[] result) {
    return new Pass() {
      @Override
      void run(double[][] state) {
        transmitter.transmit(source.in(state), result);
      }
    };
  }

  static Pass formula(Formula formula, Storage[] sources, double[] result) {
    double[][] operands = new double[sources.length][];
    return new Pass() {
      @Override
      void run(double[][] state) {
        for (int k = 0; k < sources.length; k++) {
          operands[k] = sources[k].in(state);
        }
        formula.compute(operands, result);
      }
    };
  }
}
