package dev.primacy.listparse;

import dev.primacy.kernel.Recording;
import java.util.List;

/**
 * What a {@link MotorNumberMap} did.
 *
 * @param <T> the type of the items
 * @param lists for each list, the items whose keys went down in its turn; fewer than it has if no
 *     movement came for a second
 * @param numberMap the map over time, with a cell per position
 * @param keys how far down each item's key is over time
 */
public record KeyPresses<T>(List<List<T>> lists, Recording numberMap, Recording keys) {}
