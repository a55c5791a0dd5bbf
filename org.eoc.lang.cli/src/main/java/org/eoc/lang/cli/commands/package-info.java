/**
 * The commands and their options. {@code Eoc} takes arguments and streams, and gives an exit status. Every failure
 * becomes one message, never a stack trace.
 */
package org.eoc.lang.cli.commands;
