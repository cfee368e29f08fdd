/** Chests that are broken open, and the mimics that pass for them. */
@NullMarked
package org.crosswind.game.chests;

import org.jspecify.annotations.NullMarked;
