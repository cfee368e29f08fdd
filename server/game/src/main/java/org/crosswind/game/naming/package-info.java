/** The names and descriptions of items and monsters, and identifying items. */
@NullMarked
package org.crosswind.game.naming;

import org.jspecify.annotations.NullMarked;
