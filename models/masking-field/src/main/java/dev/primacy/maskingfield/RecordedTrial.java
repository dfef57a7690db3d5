package dev.primacy.maskingfield;

import dev.primacy.kernel.Recording;

/**
 * A whole trial, sampled every five steps. In deferred mode the recordings start at the end of the
 * last pulse, until which every cell rests at 0.
 *
 * @param recognition what was chosen, and when
 * @param cells the activity {@code c_j} of each watched cell, labelled with the list that it codes
 * @param memory the activity {@code x_i} of each item of the list
 * @param finalActivity the winner's activity at the end, or 0 without a winner
 * @param selective whether the first choice has exactly the list's items, came after the last of
 *     them began, and ends as the only cell above 0
 */
public record RecordedTrial(
    Recognition recognition,
    Recording cells,
    Recording memory,
    double finalActivity,
    boolean selective) {}
