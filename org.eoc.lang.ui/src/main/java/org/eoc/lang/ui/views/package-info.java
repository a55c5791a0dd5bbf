/**
 * The Outcomes, Reduction and Derivation views. They follow a launch, the selected branch or the caret, and only show:
 * none changes a run or a file.
 */
package org.eoc.lang.ui.views;
