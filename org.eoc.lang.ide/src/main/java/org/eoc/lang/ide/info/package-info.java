/**
 * Takes an analysis, and gives what the editor shows beside the code: hovers, hints, signatures and semantic colours.
 * All of it is read from the table of types, and nothing is checked again.
 */
package org.eoc.lang.ide.info;
