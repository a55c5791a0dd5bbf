/**
 * The debugger, without Eclipse: a cursor for each branch in a reduction tree, goals, breakpoints and what is shown of
 * a configuration. {@code DebugLoop} takes commands from any thread, and tells a listener what changed. Stepping back
 * and forward again repeats no input, output or random draw.
 */
package org.eoc.lang.debug;
