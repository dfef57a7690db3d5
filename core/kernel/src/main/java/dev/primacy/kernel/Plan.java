package dev.primacy.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The passes that prepare some terms for one simulation. Cell-by-cell arithmetic is left to be
 * fused into the loop that uses it; everything else gets an array and a pass that fills it.
 */
final class Plan {
  // The JIT vectorizes only short loops.
  private static final int MOST_FUSED_OPERATIONS = 12;

  private final Inputs inputs;
  private final double[] clock = new double[1];
  private final Map<Term, Integer> readers = new HashMap<>();
  private final Map<Term, Storage> stored = new HashMap<>();
  private final Map<Term, Integer> fusedOperations = new HashMap<>();
  private final List<Pass> afterInputChange = new ArrayList<>();
  private final List<Pass> atEachStage = new ArrayList<>();
  private final Pass[] stagePasses;
  private long inputVersion = -1;

  /** Prepares the terms to be fused into loops, or if {@code whole}, to be read from arrays. */
  Plan(List<Term> terms, Inputs inputs, boolean whole) {
    this.inputs = inputs;
    terms.forEach(this::countReader);
    for (Term term : terms) {
      if (whole) {
        store(term);
      } else {
        prepare(term);
      }
    }
    stagePasses = atEachStage.toArray(Pass[]::new);
  }

  void run(double[][] state, double time) {
    clock[0] = time;
    if (inputVersion != inputs.version()) {
      for (int k = 0; k < afterInputChange.size(); k++) {
        afterInputChange.get(k).run(state);
      }
      inputVersion = inputs.version();
    }
    for (Pass pass : stagePasses) {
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

  private void countReader(Term named) {
    Term term = named.resolved();
    if (readers.merge(term, 1, Integer::sum) == 1) {
      term.operands().forEach(this::countReader);
    }
  }

  /** Stores whatever a loop cannot or should not fuse; returns the operations left to fuse. */
  private int prepare(Term named) {
    Term term = named.resolved();
    if (stored.containsKey(term)) {
      return 0;
    }
    if (term instanceof Arithmetic || term instanceof Signalled || term instanceof SynapseEnd) {
      int operations = prepareOperands(term);
      if (!worthStoring(term, operations)) {
        return term.size() == 1 ? 0 : operations;
      }
    }
    store(term);
    return 0;
  }

  private int prepareOperands(Term term) {
    Integer known = fusedOperations.get(term);
    if (known != null) {
      return known;
    }
    int operations = 0;
    if (term instanceof SynapseEnd end) {
      store(end.cells);
    } else {
      operations = term instanceof Signalled ? 4 : 1;
      for (Term operand : term.operands()) {
        operations += prepare(operand);
      }
    }
    fusedOperations.put(term, operations);
    return operations;
  }

  private boolean worthStoring(Term term, int operations) {
    if (term.synapses() != null || (term.size() == 1 && term instanceof Arithmetic)) {
      return false;
    }
    boolean sharedSignal = term instanceof Signalled && readers.getOrDefault(term, 0) > 1;
    return !term.moving()
        || (term.size() > 1 && (sharedSignal || operations > MOST_FUSED_OPERATIONS));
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
    (term.moving() ? atEachStage : afterInputChange).add(pass);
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
