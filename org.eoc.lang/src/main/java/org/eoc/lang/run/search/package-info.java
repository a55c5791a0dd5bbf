/**
 * The order in which branches run: one path, depth first, or in rounds. A search takes branches from an engine, which
 * it does not know, and records their outcomes. A branch that never ends hides no other.
 */
package org.eoc.lang.run.search;
