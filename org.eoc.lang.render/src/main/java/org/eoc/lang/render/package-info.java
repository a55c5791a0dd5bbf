/**
 * Takes derivations, traces and charts, and gives them as text, LaTeX, DOT, SVG or CSV. It escapes whatever a program
 * wrote, and runs nothing.
 */
package org.eoc.lang.render;
