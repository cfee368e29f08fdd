/** Figures derived from a character's race, level and gear; skills and experience. */
@NullMarked
package org.crosswind.game.stats;

import org.jspecify.annotations.NullMarked;
