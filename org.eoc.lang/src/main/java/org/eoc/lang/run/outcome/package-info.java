/**
 * What a run gives, as immutable data and as the lines that are printed: outcomes, distributions and charts.
 * Probabilities are exact, and sum to 1 with what is rejected and what is unfinished.
 */
package org.eoc.lang.run.outcome;
