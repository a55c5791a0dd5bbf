/**
 * Takes written types, effects and headers, and gives the core's. Each part is read when it is first needed, so the
 * order of declarations and files does not matter, and one that needs itself is noted as a cycle.
 */
package org.eoc.lang.elaboration.declarations;
