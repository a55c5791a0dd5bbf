/**
 * The builder and its nature. It takes the saved files of a project, and gives each the markers of its diagnostics. It
 * shares its checks with the editors.
 */
package org.eoc.lang.ui.build;
