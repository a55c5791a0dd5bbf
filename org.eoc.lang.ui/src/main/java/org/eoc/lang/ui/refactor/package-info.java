/**
 * Rename as an Eclipse refactoring, with a preview and one undo. An edit is applied only to the text that it was made
 * for.
 */
package org.eoc.lang.ui.refactor;
