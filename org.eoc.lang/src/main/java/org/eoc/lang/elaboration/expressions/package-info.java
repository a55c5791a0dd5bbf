/**
 * Takes an expression and the type that its context expects, and gives a core term with its type and effect. Checking
 * is bidirectional, and visits each expression once.
 */
package org.eoc.lang.elaboration.expressions;
