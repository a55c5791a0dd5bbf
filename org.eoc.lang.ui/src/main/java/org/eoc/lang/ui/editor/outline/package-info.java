/** The Outline view's page and the quick outline, over one tree of a file's declarations. */
package org.eoc.lang.ui.editor.outline;
