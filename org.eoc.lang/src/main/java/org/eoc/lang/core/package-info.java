/**
 * The paper's syntax of terms, types and effects, with substitution, equality and printing. It depends on no other part
 * but {@code source}. Terms and types are immutable, and names are compared by identity, so no substitution captures.
 */
package org.eoc.lang.core;
