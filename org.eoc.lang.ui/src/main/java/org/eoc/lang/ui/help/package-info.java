/** The manual, shown from the pages that the plug-in carries. */
package org.eoc.lang.ui.help;
