/**
 * Edits, lines, tokens and typing aids, which work on any text however broken; and what services ask alike of the
 * grammar's nodes.
 */
package org.eoc.lang.ide.text;
