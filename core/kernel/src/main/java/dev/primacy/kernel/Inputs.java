package dev.primacy.kernel;

/** All the inputs of one simulation, and the next time at which any of them changes. */
final class Inputs {
  final Channel[] channels;
  long seed;
  private long version;
  private double nextEdge;

  Inputs(Network network) {
    channels = network.inputs().stream().map(Channel::new).toArray(Channel[]::new);
  }

  /** Grows with each change, so that what depends on inputs alone is computed only then. */
  long version() {
    return version;
  }

  double nextEdge() {
    return nextEdge;
  }

  void clear(long newSeed) {
    seed = newSeed;
    for (Channel channel : channels) {
      channel.clear();
    }
  }

  void updateAll(double now) {
    for (Channel channel : channels) {
      channel.update(now, seed);
    }
    changed();
  }

  void update(Channel channel, double now) {
    channel.update(now, seed);
    changed();
  }

  void passEdges(double now) {
    if (Times.reached(nextEdge, now)) {
      for (Channel channel : channels) {
        if (Times.reached(channel.nextEdge(), now)) {
          channel.update(now, seed);
        }
      }
      changed();
    }
  }

  private void changed() {
    version++;
    nextEdge = Double.POSITIVE_INFINITY;
    for (Channel channel : channels) {
      nextEdge = Math.min(nextEdge, channel.nextEdge());
    }
  }
}
