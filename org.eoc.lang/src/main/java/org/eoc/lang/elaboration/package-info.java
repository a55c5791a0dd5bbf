/**
 * Takes a linked model, and gives its core with a table of types. It infers what is left out, and spells out the sugar.
 * It reports nothing: what is wrong or unchecked it leaves as findings for {@code validation}. It ends on any model,
 * however broken; the core of a file that validates has no invalid type in it, and the kernel accepts it.
 */
package org.eoc.lang.elaboration;
