/**
 * The process: it takes the real streams and arguments, and gives an exit status. Its folders depend one way:
 * {@code commands}, {@code repl}, {@code output}.
 */
package org.eoc.lang.cli;
