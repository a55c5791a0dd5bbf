/**
 * Takes parsed files, and gives each name its declaration: a local binder, or one of the file, its imports or the
 * prelude. It loads imports, and says in which order files are checked. It reports nothing: a name that means no one
 * thing stays unlinked, and the validators say why.
 */
package org.eoc.lang.scoping;
