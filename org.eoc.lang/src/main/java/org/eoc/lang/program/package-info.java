/**
 * Takes files, and gives a checked program and the plan of a run. It is the way in for the command line, the editors
 * and the Java API. Nothing is run until the kernel has rechecked it.
 */
package org.eoc.lang.program;
