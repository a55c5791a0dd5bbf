/**
 * The language server. It takes the protocol's messages, and answers from the editor services. A request sees the
 * documents as they were when it came, and no change waits for one. Diagnostics are published in the background.
 */
package org.eoc.lang.ide.lsp;
