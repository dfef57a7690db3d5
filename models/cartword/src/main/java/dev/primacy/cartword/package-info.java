/**
 * cARTWORD (Grossberg and Kazerounian, 2011): how later sounds restore a phoneme that noise has
 * replaced.
 *
 * <p>A lower cortical area turns acoustic features into items. A higher one stores the items in
 * working memory, where list chunks compete for them. The winning chunk opens a gate and sends its
 * expectation down, and the stored items then resonate with their features one after another. That
 * wave of resonance is the percept. Expectation can only amplify what is already active, so it
 * restores a phoneme from noise and never from silence.
 *
 * <p>Start at {@link dev.primacy.cartword.Cartword}. Equation numbers are those of the paper.
 */
@NullMarked
package dev.primacy.cartword;

import org.jspecify.annotations.NullMarked;
