/** Takes typed parts, and gives the core term that a piece of sugar stands for, with its type and effect. */
package org.eoc.lang.elaboration.sugar;
