/** Food, drink, poison and potions. */
@NullMarked
package org.crosswind.game.consumables;

import org.jspecify.annotations.NullMarked;
