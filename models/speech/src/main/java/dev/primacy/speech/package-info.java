/**
 * Running speech: phonemes go in with no boundaries or positions, and words come out in order. This
 * is our extension of STORE (Bradski, Carpenter and Grossberg, 1994) and the Masking Field
 * (Kazerounian and Grossberg, 2014), and is in no paper.
 *
 * <p>A working memory holds the latest phonemes as a primacy gradient. Each word has a chunk cell
 * for every rank of that gradient at which it could start, and chunks mask each other through the
 * items that they share. A chunk at the head resonates when later items pile up behind it, or in a
 * pause. Its gate then collapses, its items are erased, and the field settles on the rest.
 *
 * <p>Start at {@link dev.primacy.speech.StreamingField}.
 */
@NullMarked
package dev.primacy.speech;

import org.jspecify.annotations.NullMarked;
