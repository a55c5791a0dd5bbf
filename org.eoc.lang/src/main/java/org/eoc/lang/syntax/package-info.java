/**
 * Takes bytes or text, and gives the EMF model, with the span of each node. Any input gives a model: the parser
 * recovers at each declaration, so one mistake gives one error, and any part of a node near an error may be null.
 */
package org.eoc.lang.syntax;
