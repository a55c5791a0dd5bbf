/** What can be run from a file, and in which monads. */
package org.eoc.lang.ide.runs;
