/**
 * Takes a checked program and runs its {@code test}s. Each gives a result, whatever it does; a failure comes with the
 * choices, the output and the comparison that led to it.
 */
package org.eoc.lang.testing;
