/**
 * The kernel: takes the core, and gives a derivation by the paper's typing rules, or refuses it. It infers nothing and
 * believes nothing of elaboration, so soundness rests on this package, {@code rules} and {@code core} alone.
 */
package org.eoc.lang.checker;
