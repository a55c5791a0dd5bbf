/**
 * The EOC editor: the platform's text editor, its commands, and the background checks that keep it up to date.
 * It puts together the parts in the folders below, which know it only as a {@code SourceEditor}.
 */
package org.eoc.lang.ui.editor;
