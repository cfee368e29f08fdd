/** The commands of dungeon masters (DMs, also called wizards). */
@NullMarked
package org.crosswind.game.masters;

import org.jspecify.annotations.NullMarked;
