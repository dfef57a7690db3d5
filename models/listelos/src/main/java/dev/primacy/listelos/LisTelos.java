package dev.primacy.listelos;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The whole model: parietal cortex, a prefrontal working memory, the supplementary and frontal eye
 * fields, the colliculus, and three gates of the basal ganglia. Immutable.
 */
public final class LisTelos {
  /** The length of one unit of a simulation's time. */
  public static final double MILLISECONDS_PER_UNIT = 100;

  /** The level at which a cell of the colliculus moves the eye. */
  public static final double SACCADE_THRESHOLD = Equations.SACCADE_THRESHOLD;

  /** Where the eye is at time 0. */
  public static final Place START = Eye.START;

  /** Collects the settings. The step is checked by {@link #build()}, and the others at once. */
  public static final class Builder {
    private final Set<PrintedForm> printed = EnumSet.noneOf(PrintedForm.class);
    private Parameters parameters;
    private boolean quick;

    private Builder(Parameters parameters, Set<PrintedForm> printed, boolean quick) {
      this.parameters = parameters;
      this.quick = quick;
      this.printed.addAll(printed);
    }

    /** Sets the number of memory cells per place, {@code K}: the longest sequence. */
    public Builder ranks(int count) {
      return set(Settings.RANKS.name(), count);
    }

    /** Gives working memory the noise of the authors' program. */
    public Builder noisy() {
      return set(Settings.NOISE.name(), 1);
    }

    /**
     * Sets the integrator's step, in units of 100 ms. One above 0.002 is refused, or above 0.005
     * after {@link #quick()}.
     */
    public Builder step(double step) {
      return set(Settings.STEP.name(), step);
    }

    /**
     * For many trials: takes exponential midpoint steps of 0.005, which are a tenth of the work of
     * the authors' RK4 steps of 0.001. A first saccade comes up to 2 ms later.
     */
    public Builder quick() {
      quick = true;
      return step(Settings.QUICK_STEP);
    }

    /** Follows the print of these equations, and not the authors' program. */
    public Builder asPrinted(PrintedForm... equations) {
      printed.addAll(List.of(equations));
      return this;
    }

    /** Sets any of {@link LisTelos#parameters()} by its name or its symbol. */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The model. */
    public LisTelos build() {
      return new LisTelos(parameters, Set.copyOf(printed), quick);
    }
  }

  private final Parameters parameters;
  private final Set<PrintedForm> printed;
  private final boolean quick;
  private final Integrator integrator;

  private LisTelos(Parameters parameters, Set<PrintedForm> printed, boolean quick) {
    this.parameters = parameters;
    this.printed = printed;
    this.quick = quick;
    integrator = Settings.integrator(parameters.get(Settings.STEP), quick);
  }

  /** Starts the model as the authors' program has it, with four ranks, but without noise. */
  public static Builder builder() {
    return new Builder(Settings.MODEL, Set.of(), false);
  }

  /** A builder that starts from this model. */
  public Builder toBuilder() {
    return new Builder(parameters, printed, quick);
  }

  /** The settings. */
  public Parameters parameters() {
    return parameters;
  }

  /** Runs a task, with the seed 0 for any noise. */
  public Trial run(Task task) {
    return run(task, 0);
  }

  /** Runs a task. */
  public Trial run(Task task, long seed) {
    return new Rig(this).run(checked(task), seed, List.of());
  }

  /** Runs many tasks. Number {@code k} has the seed {@code Seeds.derive(seed, k)}. */
  public List<Trial> run(List<Task> tasks, long seed, Parallel parallel) {
    List<Task> all = tasks.stream().map(this::checked).toList();
    return parallel.mapPerThread(
        all.size(),
        () -> {
          var rig = new Rig(this);
          return k -> rig.run(all.get(k), Seeds.derive(seed, k), List.of());
        });
  }

  /** Like {@link #run(Task)}, and keeps every {@link Trace}. */
  public Trial record(Task task) {
    return record(task, 0);
  }

  /** Like {@link #run(Task, long)}, and keeps every {@link Trace}. */
  public Trial record(Task task, long seed) {
    return new Rig(this).run(checked(task), seed, List.of(Trace.values()));
  }

  /**
   * Adds the whole model to a network. The cues have a cell for each place, which is 1 while it is
   * lit; the fixation point is the one at the centre. They reach the model after its input delay.
   */
  public LisTelosLayers addTo(NetworkBuilder net, String name, Term cues) {
    Require.sameSize("the input of lisTELOS", cues.size(), "its grid", Place.GRID.size());
    net.suggest(integrator);
    return Equations.add(net, name, cues.reshaped(Place.GRID), parameters, printed);
  }

  /**
   * What an electrode puts on {@link LisTelosLayers#stimulation()} (Eq. 26): {@code 0.4 exp(-d^2 /
   * 18)} at the distance {@code d}, unless set otherwise. It stays on unless given a duration.
   */
  public Stimulus electrodeAt(Place electrode) {
    double spread = parameters.get(Settings.SPREAD);
    return Stimulus.pattern(
            Place.GRID.pattern(
                (row, column) -> {
                  double deviations = electrode.distanceTo(Place.at(row, column)) / spread;
                  return StrictMath.exp(-deviations * deviations / 2);
                }))
        .times(parameters.get(Settings.STIMULATION));
  }

  @Override
  public String toString() {
    String print = printed.isEmpty() ? "" : ", as printed in " + EnumSet.copyOf(printed);
    return "lisTELOS (" + parameters + (quick ? ", quick" : "") + print + ")";
  }

  private Task checked(Task task) {
    int ranks = (int) parameters.get(Settings.RANKS);
    if (task.ranksNeeded() > ranks && parameters.get(Settings.MEMORY_GAIN) > 0) {
      throw new PrimacyException(
          "the cues come on at %s different times, but %s is %s; set it higher"
              .formatted(task.ranksNeeded(), Settings.RANKS, ranks));
    }
    return task;
  }
}
