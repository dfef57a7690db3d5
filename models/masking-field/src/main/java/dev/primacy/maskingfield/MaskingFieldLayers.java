package dev.primacy.maskingfield;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.HabituativeGate;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Weights;

/**
 * The parts of a field within a network; see {@link MaskingField#addTo}.
 *
 * @param cells the activities {@code c_j}, one per chunk
 * @param gates the habituative gates {@code Z_i}, one per item
 * @param weights the adaptive filter {@code W_ij}, chunk after chunk
 * @param enabled {@code R_j}, which is 1 until it is set to 0 to take away a cell's excitation
 * @param chosen holds while a cell is above the threshold
 */
public record MaskingFieldLayers(
    Layer cells, HabituativeGate gates, Weights weights, Input enabled, Condition chosen) {}
