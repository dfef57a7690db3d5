package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Term;

/**
 * A {@link MotorNumberMap} within a network. The cell for item {@code i} at position {@code j} is
 * {@code i * positions + j}, as in {@link ItemOrderRankLayers}.
 *
 * @param volition 0 at first; set it to 1 to perform
 * @param count the position that is due, from 1; set it to 0 before another list
 * @param numberMap one cell per position, active from the end of one movement to the next's release
 * @param plans the motor working memory; a cell above 0.5 commands its item, and can do so once
 * @param position one key per item, which goes from 0 towards 1 and back
 * @param busy 1 from a release until its movement is almost over, else 0
 */
public record MotorMapLayers(
    Input volition, Layer count, Layer numberMap, Layer plans, Layer position, Term busy) {}
