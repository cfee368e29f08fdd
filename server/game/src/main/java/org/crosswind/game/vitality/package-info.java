/** Hunger, healing, and what wears off with time. */
@NullMarked
package org.crosswind.game.vitality;

import org.jspecify.annotations.NullMarked;
