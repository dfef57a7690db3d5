package dev.primacy.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The passes that prepare some terms for one simulation. Cell-by-cell arithmetic is left to be
 * fused into the loop that uses it; everything else gets an array and a pass that fills it.
 */
final class Plan {
  private final Inputs inputs;
  private final double[] clock = new double[1];
  private final Map<Term, Integer> readers = new HashMap<>();
  private final Map<Term, Storage> stored = new HashMap<>();
  private final Set<Term> prepared = new HashSet<>();
  private final List<Pass> afterInputChange = new ArrayList<>();
  private Pass[] atEachStage = {};
  private long inputVersion = -1;

  /** An empty plan that will be asked for the given terms. */
  Plan(List<Term> terms, Inputs inputs) {
    this.inputs = inputs;
    terms.forEach(this::countReader);
  }

  void run(double[][] state, double time) {
    clock[0] = time;
    if (inputVersion != inputs.version()) {
      followInputs(state);
    }
    for (Pass pass : atEachStage) {
      pass.run(state);
    }
  }

  /** Where a prepared term lies, or null if it is to be fused. */
  @Nullable Storage find(Term term) {
    return stored.get(term.resolved());
  }

  /** Where a term lies, giving it an array if it has none. */
  Storage store(Term named) {
    Term term = named.resolved();
    Storage storage = stored.get(term);
    if (storage == null) {
      storage = place(term);
      stored.put(term, storage);
    }
    return storage;
  }

  /** Readies terms for one loop, storing the longest of them until the loop is short enough. */
  void fuse(List<Term> terms, Term result, int ownLength) {
    terms.forEach(this::prepare);
    while (ownLength + LoopLength.of(terms, this) > LoopLength.limitFor(result)) {
      Optional<Term> longest =
          terms.stream()
              .filter(term -> term.size() > 1 && term.synapses() == null && find(term) == null)
              .max(Comparator.comparingInt(term -> LoopLength.of(List.of(term), this)));
      if (longest.isEmpty()) {
        return;
      }
      store(longest.get());
    }
  }

  private void followInputs(double[][] state) {
    for (int k = 0; k < afterInputChange.size(); k++) {
      afterInputChange.get(k).run(state);
    }
    inputVersion = inputs.version();
  }

  private void countReader(Term named) {
    Term term = named.resolved();
    if (readers.merge(term, 1, Integer::sum) == 1) {
      term.operands().forEach(this::countReader);
    }
  }

  /** Stores whatever a loop cannot or should not fuse. */
  private void prepare(Term named) {
    Term term = named.resolved();
    if (stored.containsKey(term) || !prepared.add(term)) {
      return;
    }
    boolean fusible =
        term instanceof Arithmetic || term instanceof Signalled || term instanceof SynapseEnd;
    if (fusible && !worthStoring(term)) {
      prepareOperands(term);
    } else {
      store(term);
    }
  }

  private void prepareOperands(Term term) {
    if (term instanceof SynapseEnd end) {
      store(end.cells);
    } else {
      fuse(term.operands(), term, LoopLength.ofOperation(term));
    }
  }

  /** Whether a term would otherwise be computed more often than it changes. */
  private boolean worthStoring(Term term) {
    if (term.synapses() != null || (term.size() == 1 && term instanceof Arithmetic)) {
      return false;
    }
    return !term.moving()
        || (term instanceof Signalled && term.size() > 1 && readers.getOrDefault(term, 0) > 1);
  }

  private Storage place(Term term) {
    if (term instanceof Variable variable) {
      return Storage.of(variable);
    }
    if (term instanceof Input input) {
      return Storage.of(inputs.channels[input.index].values);
    }
    if (term instanceof Constant constant) {
      return Storage.of(constant.values);
    }
    if (term instanceof Clock) {
      return Storage.of(clock);
    }
    double[] result = new double[term.size()];
    Pass pass = passFor(term, result);
    if (term.moving()) {
      atEachStage = Arrays.copyOf(atEachStage, atEachStage.length + 1);
      atEachStage[atEachStage.length - 1] = pass;
    } else {
      afterInputChange.add(pass);
    }
    return Storage.of(result);
  }

  private Pass passFor(Term term, double[] result) {
    List<Term> operands = term.operands();
    if (term instanceof Total) {
      return Pass.total(store(operands.get(0)), result);
    }
    if (term instanceof Transmitted sent) {
      return Pass.transmission(sent.pathway.newTransmitter(), store(operands.get(0)), result);
    }
    if (term instanceof Computed computed) {
      Storage[] sources = operands.stream().map(this::store).toArray(Storage[]::new);
      return Pass.formula(computed.formula, sources, result);
    }
    prepareOperands(term);
    var loop = new LoopBuilder(this, term.size());
    return loop.into(result, loop.valueOf(term));
  }
}
