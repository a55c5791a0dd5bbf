/**
 * Takes the texts of editors and of the disk, and gives an {@code Analysis} of any file. A text is checked once for
 * each version of what it imports, with the same result as a fresh check. A finished check is only read, so threads
 * share it; a cancelled one is never seen.
 */
package org.eoc.lang.ide.workspace;
