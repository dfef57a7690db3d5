package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;

/**
 * A {@link ChunkLayer} within a network. Chunk {@code j} learns at the rate {@code plasticity *
 * f2(C_j) + teacher_j}.
 *
 * @param activity {@code C} (Eq. 5)
 * @param filter {@code W}, the instar weights from items to chunks (Eq. 6)
 * @param expectation {@code M}, the outstar weights from chunks to items (Eq. 8)
 * @param topDown {@code sum_j f1(C_j) M_ji}, which should excite the memory's {@code Y} (Eq. 3)
 * @param plasticity 1 at first; 0 stops unsupervised learning
 * @param teacher 0 at first; opens the learning gate of single chunks (our extension)
 * @param stableStep the longest RK4 step that is safe under the present input; a longer one gives
 *     wrong winners without overflowing
 */
public record ChunkLayers(
    Layer activity,
    Weights filter,
    Weights expectation,
    Term topDown,
    Input plasticity,
    Input teacher,
    Term stableStep) {}
