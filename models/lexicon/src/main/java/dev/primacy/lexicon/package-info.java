/**
 * Words, their pronunciations, and the files that hold them. Start at {@link
 * dev.primacy.lexicon.Lexicon}.
 */
@NullMarked
package dev.primacy.lexicon;

import org.jspecify.annotations.NullMarked;
