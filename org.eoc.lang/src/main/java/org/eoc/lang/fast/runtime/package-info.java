/**
 * What compiled code calls and builds: numbers, objects, cells, evidence and captured frames. What two branches can
 * reach never changes, and values are equal if the terms that they stand for are.
 */
package org.eoc.lang.fast.runtime;
