/**
 * Launch configurations, their tab and shortcuts. A launch runs {@code eoc run} in a JVM of its own, so no program can
 * take the workbench down, and feeds its outcomes to the views as they come.
 */
package org.eoc.lang.ui.launch;
