/** The Masking Field of Kazerounian and Grossberg (2014). */
@NullMarked
package dev.primacy.maskingfield;

import org.jspecify.annotations.NullMarked;
