/** The view of call, type and effect hierarchies. */
package org.eoc.lang.ui.hierarchy;
