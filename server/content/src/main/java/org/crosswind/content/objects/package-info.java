/** Archetypes, and Crossfire's text format for objects. */
@NullMarked
package org.crosswind.content.objects;

import org.jspecify.annotations.NullMarked;
