/**
 * Eclipse's debug model over {@code org.eoc.lang.debug}: a thread for each branch, with frames, variables and
 * breakpoints. It takes the workbench's commands, and fires its events. It takes no step of a program itself.
 */
package org.eoc.lang.ui.debug;
