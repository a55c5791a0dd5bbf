/**
 * The paper's auxiliary judgments, a class to a figure: signatures, subtyping, simplification, filters and
 * well-formedness. They take core types and give answers, and always end: where a search would not, it gives up, and
 * says so. Elaboration, the kernel and the engines each have a {@code Rules} of their own.
 */
package org.eoc.lang.rules;
