/**
 * What the editor draws: colours, problems, hints, folds and occurrences. Each is prepared from an analysis in the
 * background, and shown on the UI thread.
 */
package org.eoc.lang.ui.editor.presentation;
