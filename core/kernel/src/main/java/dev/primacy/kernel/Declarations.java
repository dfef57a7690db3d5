package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a builder has been told, in order. Nothing changes it once the network is built. */
final class Declarations {
  final List<Input> inputs = new ArrayList<>();
  final List<NetworkParameter> parameters = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  final List<Delayed> delays = new ArrayList<>();
  final List<Setting> settings = new ArrayList<>();
  final List<Integrator> suggestions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private long values;

  Set<String> names() {
    return names;
  }

  Stream<Layer> layers() {
    return variables.stream().filter(Layer.class::isInstance).map(Layer.class::cast);
  }

  /** Takes a name and room for its values, and returns a line of that size. */
  Shape claim(String name, int size) {
    if (names.contains(NetworkBuilder.requireName(name))) {
      throw new PrimacyException("the name '" + name + "' is already used in this network");
    }
    Require.count("the size of '" + name + "'", size, 1, Network.MAX_VALUES);
    Require.count("with '" + name + "', the network's size", values + size, 1, Network.MAX_VALUES);
    names.add(name);
    values += size;
    return Shape.of(size);
  }
}
