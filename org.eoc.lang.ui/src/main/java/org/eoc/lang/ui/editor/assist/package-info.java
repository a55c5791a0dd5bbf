/**
 * What the editor does when asked: completion, fixes, hovers, links and typing aids. The answers come from
 * {@code org.eoc.lang.ide}.
 */
package org.eoc.lang.ui.editor.assist;
