/**
 * The intermediate language between the core and bytecode: first-order routines over atoms, with handlers and type
 * arguments as operands. Every local is assigned once.
 */
package org.eoc.lang.fast.ir;
