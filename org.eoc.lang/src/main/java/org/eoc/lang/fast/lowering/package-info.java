/**
 * Takes a checked core term, and gives the intermediate language for all that a run can reach. Objects become shapes,
 * and handlers evidence. The result may still be too wide or too long for the JVM.
 */
package org.eoc.lang.fast.lowering;
