/**
 * Takes a unit that fits the JVM, and gives its classes, each generated when it is first used. A routine can unwind at
 * any call that is not quiet, and be resumed there any number of times.
 */
package org.eoc.lang.fast.jvm;
