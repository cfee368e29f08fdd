/** The immutable definitions of a world, and how they are gathered from a stack of folders. */
@NullMarked
package org.crosswind.content;

import org.jspecify.annotations.NullMarked;
