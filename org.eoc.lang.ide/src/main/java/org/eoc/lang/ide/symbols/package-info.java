/**
 * Takes checked files, and gives the occurrences of their names: outlines, folds, definitions, references and renames.
 * A rename is checked before it is offered, and is refused if any name would change its meaning.
 */
package org.eoc.lang.ide.symbols;
