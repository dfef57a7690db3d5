/**
 * What every model needs beside its equations: argument checks, named parameters, seeds, parallel
 * runs, progress, and files that are read tolerantly and written atomically.
 */
@NullMarked
package dev.primacy.kernel.support;

import org.jspecify.annotations.NullMarked;
