package dev.primacy.kernel.internal.stepping;

/**
 * The recent past of one delayed node: a ring of segments, each a cubic through four evenly spaced
 * samples. Segments end where steps do, so a jump falls between two of them.
 */
public final class History {
  static final int SAMPLES = 4;

  // Each segment is its start, its end, its roughness and then its samples.
  private static final int START = 0;
  private static final int END = 1;
  private static final int ROUGHNESS = 2;
  private static final int HEADER = 3;
  private static final int SPARE_SEGMENTS = 32;

  final double lag;
  final int size;
  private final int stride;
  private double[] ring;
  private int capacity;
  // Segments are numbered from time 0 on; those from first up to end are kept.
  private long first;
  private long end;
  private long lastRead;
  // The first segment whose start is still to be met as an edge, or end.
  private long nextRough;

  History(double lag, int size) {
    this.lag = lag;
    this.size = size;
    stride = HEADER + SAMPLES * size;
    capacity = 1;
    ring = new double[stride];
  }

  /** How many numbers a history holds under steps of the given length. */
  public static double numbersFor(double lag, int size, double step) {
    return segmentsFor(lag, step) * (HEADER + (double) SAMPLES * size);
  }

  void reserveFor(double step) {
    resize((long) segmentsFor(lag, step));
  }

  void clear() {
    first = 0;
    end = 0;
    nextRough = 0;
  }

  /**
   * Appends a segment.
   *
   * @param roughness for how many more delays a break at its start matters; 0 if there is none
   */
  void add(double start, double stop, int roughness, double[][] samples) {
    if (end - first == capacity) {
      resize(2L * capacity);
    }
    int at = offset(end++);
    ring[at + START] = start;
    ring[at + END] = stop;
    ring[at + ROUGHNESS] = roughness;
    for (int k = 0; k < SAMPLES; k++) {
      System.arraycopy(samples[k], 0, ring, at + HEADER + k * size, size);
    }
  }

  /** Forgets what is too old by now, and returns the roughness that arrives now, or 0. */
  int advance(double now) {
    int arrived = 0;
    while (nextRough < end) {
      int roughness = (int) ring[offset(nextRough) + ROUGHNESS];
      if (roughness > 0 && !Times.reached(arrival(nextRough, START), now)) {
        break;
      }
      arrived = Math.max(arrived, roughness);
      nextRough++;
    }
    while (first + 1 < end && Times.reached(arrival(first, END), now)) {
      first++;
    }
    return arrived;
  }

  /** How far a step from now may go: to the next break, and never into what is not yet known. */
  double nextEdge(double now) {
    return nextRough < end ? arrival(nextRough, START) : now + lag;
  }

  /** The values one lag before a moment of the present step; at its end, from the left. */
  void read(double time, double[] result) {
    long segment = Math.max(first, Math.min(lastRead, end - 1));
    while (segment > first && Times.reached(time, arrival(segment, START))) {
      segment--;
    }
    while (segment + 1 < end && !Times.reached(time, arrival(segment, END))) {
      segment++;
    }
    lastRead = segment;
    double from = arrival(segment, START);
    double span = arrival(segment, END) - from;
    double x = Times.reached(time, from) ? 0 : Math.min(3, 3 * (time - from) / span);
    int at = offset(segment) + HEADER;
    for (int i = 0; i < size; i++) {
      result[i] =
          cubic(
              x,
              ring[at + i],
              ring[at + size + i],
              ring[at + 2 * size + i],
              ring[at + 3 * size + i]);
    }
  }

  /**
   * The cubic through values at 0, 1, 2 and 3. Beside a flat stretch, as of a signal that is off,
   * it is kept from overshooting.
   */
  static double cubic(double x, double a, double b, double c, double d) {
    if (a == b && b == c && c == d) {
      // Most cells of a delayed input are constant, and the clamp below is slow.
      return a;
    }
    double third = d - a - 3 * (c - b);
    double value = a + x * (b - a + (x - 1) / 2 * (c - b - (b - a) + (x - 2) / 3 * third));
    return a == b || c == d ? Math.max(Math.min(a, d), Math.min(Math.max(a, d), value)) : value;
  }

  /** Whether every sample is within the tolerance of the given values. */
  boolean staysWithin(double tolerance, double[] values) {
    for (long segment = first; segment < end; segment++) {
      for (int k = 0; k < SAMPLES * size; k++) {
        if (!(Math.abs(ring[offset(segment) + HEADER + k] - values[k % size]) <= tolerance)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The segments, oldest first. */
  double[] save() {
    double[] saved = new double[(int) (end - first) * stride];
    for (long segment = first; segment < end; segment++) {
      System.arraycopy(ring, offset(segment), saved, (int) (segment - first) * stride, stride);
    }
    return saved;
  }

  /** Whether saved segments could be this history's at the given time. */
  boolean fits(double[] saved, double now) {
    if (saved.length % stride != 0 || saved.length == 0) {
      return saved.length == 0 && now == 0;
    }
    for (int at = stride; at < saved.length; at += stride) {
      if (saved[at + START] != saved[at - stride + END]) {
        return false;
      }
    }
    return saved[saved.length - stride + END] == now;
  }

  void restore(double[] saved, double now) {
    clear();
    resize(saved.length / stride);
    System.arraycopy(saved, 0, ring, 0, saved.length);
    end = saved.length / stride;
    advance(now);
  }

  private double arrival(long segment, int side) {
    return ring[offset(segment) + side] + lag;
  }

  private int offset(long segment) {
    return (int) (segment % capacity) * stride;
  }

  private void resize(long segments) {
    if (segments > capacity) {
      // An array past the limit fails as any other that is too large for the heap does.
      double[] larger = new double[(int) Math.min(Integer.MAX_VALUE, segments * stride)];
      for (long segment = first; segment < end; segment++) {
        System.arraycopy(
            ring, offset(segment), larger, (int) (segment % segments) * stride, stride);
      }
      ring = larger;
      capacity = (int) segments;
    }
  }

  private static double segmentsFor(double lag, double step) {
    return Math.ceil(lag / step) + SPARE_SEGMENTS;
  }
}
