/**
 * What every stage shares: texts, spans, paths and diagnostics, the documented limits, cancellation, and the deep stack
 * on which everything that recurses over a program runs. It depends on no other part.
 */
package org.eoc.lang.source;
