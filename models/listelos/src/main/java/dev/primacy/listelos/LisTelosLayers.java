package dev.primacy.listelos;

import dev.primacy.kernel.Event;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;

/**
 * {@link LisTelos} within a network. A layer in head places stays put when the eye moves; in a
 * retinal one, the centre is where the eye looks.
 *
 * @param stimulation {@code sigma}, the current in the supplementary eye field, in head places
 * @param storing 1 at first; while it is 0, no cue enters working memory
 * @param parietal {@code l}, area LIP, retinal (Eq. 9)
 * @param memory the prefrontal working memory, in head places and ranks
 * @param rehearsal {@code R}, which lets the memory be read (Eq. 38)
 * @param selection {@code y}, laid out as the memory; a cell above 0.5 is selected (Eq. 22)
 * @param choice {@code s}, the supplementary eye field's output, in head places (Eq. 24)
 * @param plan {@code p}, the frontal eye field's plan, retinal (Eq. 27)
 * @param output {@code u}, the frontal eye field's output, retinal (Eq. 31)
 * @param colliculus {@code c}, retinal; a cell that passes 0.3 moves the eye (Eq. 32)
 * @param memoryGate the one channel that starts rehearsal when fixation ends
 * @param planGate the gate between plan and output
 * @param saccadeGate the gate on the colliculus
 * @param eye {@code e}, the {@linkplain Place#number() number} of the place that is looked at
 * @param saccade fires as the eye jumps
 */
public record LisTelosLayers(
    Input stimulation,
    Input storing,
    Layer parietal,
    RankMemoryLayers memory,
    Layer rehearsal,
    Layer selection,
    Layer choice,
    Layer plan,
    Layer output,
    Layer colliculus,
    BasalGangliaGate memoryGate,
    BasalGangliaGate planGate,
    BasalGangliaGate saccadeGate,
    Layer eye,
    Event saccade) {}
