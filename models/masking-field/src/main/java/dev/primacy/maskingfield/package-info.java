/**
 * The Masking Field of Kazerounian and Grossberg (2014): cells that compete to code a whole list
 * while its items arrive in a STORE 2 working memory.
 *
 * <p>A {@link dev.primacy.maskingfield.MaskingField} recognizes lists, and its {@link
 * dev.primacy.maskingfield.Learner} learns them. A list is a sequence of symbols, and the k-th
 * occurrence of a symbol in a list is an item of its own. Each cell is a {@link
 * dev.primacy.maskingfield.Chunk}, wired to a few items.
 */
@NullMarked
package dev.primacy.maskingfield;

import org.jspecify.annotations.NullMarked;
