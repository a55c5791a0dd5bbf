/**
 * Passes over the intermediate language. Each rewrites a unit in place and keeps its meaning. Together they drop dead
 * code, and leave no routine, call or class beyond the JVM's limits.
 */
package org.eoc.lang.fast.passes;
