/**
 * Takes an analysis and a place, and gives completions, quick fixes and assists as edits of the text. A fix reads its
 * issue's element and data, and never its message. What it writes means, at that place, what it was made from.
 */
package org.eoc.lang.ide.assist;
