/**
 * Takes a file's elaboration, and gives its issues: Xtext validators, one to a concern, whose checks read the table of
 * types and the findings. Every diagnostic of a source file is worded here, but for syntax errors. A mistake gets one
 * issue, on the innermost element at fault; and a file with no error, whose imports have none, is well typed.
 */
package org.eoc.lang.validation;
