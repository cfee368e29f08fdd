/** Where each character stands in the world's quests. */
@NullMarked
package org.crosswind.game.quests;

import org.jspecify.annotations.NullMarked;
