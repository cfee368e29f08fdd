/** The table of high scores. */
@NullMarked
package org.crosswind.game.scores;

import org.jspecify.annotations.NullMarked;
