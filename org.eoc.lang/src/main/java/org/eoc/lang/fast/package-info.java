/**
 * The fast engine. It takes a {@code RunRequest}, compiles the term to JVM bytecode, and runs its branches. It gives
 * the outcomes of the reference engine for every program, counts no steps, and never falls back on the stepper.
 */
package org.eoc.lang.fast;
