/**
 * The Eclipse plug-in's shared parts: its one workspace, the texts of open editors, background jobs, colours, and the
 * way between Eclipse's resources and paths.
 */
package org.eoc.lang.ui;
