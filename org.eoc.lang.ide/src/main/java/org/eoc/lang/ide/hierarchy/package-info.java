/** The hierarchies of calls, of types and of effects, as trees that grow on demand. */
package org.eoc.lang.ide.hierarchy;
