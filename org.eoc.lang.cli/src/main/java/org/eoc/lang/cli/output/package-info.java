/**
 * What the commands and the REPL share towards the user: the streams, files under the names that were given, and runs,
 * traces and diagnostics as text or JSON. Results go to standard output, and all else to standard error.
 */
package org.eoc.lang.cli.output;
