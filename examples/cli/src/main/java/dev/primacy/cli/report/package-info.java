/**
 * The reproduction report. A {@code Section} lists the experiments of one paper. Each experiment
 * runs a model and returns {@code Exhibit}s: plots, with {@code Claim}s judged from that run.
 */
@NullMarked
package dev.primacy.cli.report;

import org.jspecify.annotations.NullMarked;
