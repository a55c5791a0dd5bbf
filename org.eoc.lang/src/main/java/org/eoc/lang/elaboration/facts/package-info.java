/**
 * What elaboration learns of a file, and others read: the type of each node, the call that brings in each effect, and
 * the findings that the validators turn into issues.
 */
package org.eoc.lang.elaboration.facts;
