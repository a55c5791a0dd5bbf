/** Takes types with unknowns in them, and gives type arguments and joins. It sees types alone, and no syntax. */
package org.eoc.lang.elaboration.inference;
