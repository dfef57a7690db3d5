package dev.primacy.kernel;

import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.stepping.Trajectory;
import dev.primacy.kernel.support.Require;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets the parameters of one simulation, all or none, keeping every setting in its range. */
final class ParameterValues {
  private final Network network;
  private final Trajectory trajectory;
  private final Readouts readouts;
  private @Nullable Readout settings;

  ParameterValues(Network network, Trajectory trajectory, Readouts readouts) {
    this.network = network;
    this.trajectory = trajectory;
    this.readouts = readouts;
  }

  Map<String, Double> asMap() {
    Map<String, Double> values = new LinkedHashMap<>();
    network.parameters().forEach(parameter -> values.put(parameter.name(), level(parameter)[0]));
    return Collections.unmodifiableMap(values);
  }

  void set(Map<String, Double> values) {
    Map<String, Double> before = new HashMap<>();
    values.forEach(
        (name, value) -> {
          before.put(name, level(network.parameter(name))[0]);
          Require.finite("the parameter '" + name + "'", value);
        });
    write(values);
    try {
      verify();
    } catch (PrimacyException e) {
      write(before);
      throw e;
    }
    trajectory.parametersChanged();
  }

  private void write(Map<String, Double> values) {
    values.forEach(
        (name, value) -> {
          NetworkParameter parameter = network.parameter(name);
          level(parameter)[0] = value;
          trajectory.inputs.update(network.slot(parameter));
        });
  }

  private void verify() {
    List<Setting> all = network.declared.settings;
    if (settings == null) {
      settings = readouts.compile(all.stream().map(Setting::term).toList());
    }
    double[][] values = settings.read(trajectory.state(), trajectory.clock.time);
    for (int k = 0; k < values.length; k++) {
      all.get(k).verify(values[k]);
    }
  }

  private double[] level(NetworkParameter parameter) {
    return trajectory.inputs.channels[network.slot(parameter)].level;
  }
}
