package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;

/**
 * A {@link WorkingMemory} within a network. Top-down signals join by {@code stored().excitedBy}.
 *
 * @param normalized {@code X}, layer 4, where items compete (Eq. 2)
 * @param stored {@code Y}, layer 6, which holds the gradient (Eq. 3)
 * @param inhibition the volitional gain {@code F}, which can be set during a run
 */
public record WorkingMemoryLayers(Layer normalized, Layer stored, Input inhibition) {}
