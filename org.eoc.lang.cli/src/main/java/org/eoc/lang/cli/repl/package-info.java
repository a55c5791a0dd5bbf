/**
 * The REPL. It takes entries from a terminal or a pipe, and runs them as the commands would. No entry that fails
 * changes what is defined.
 */
package org.eoc.lang.cli.repl;
