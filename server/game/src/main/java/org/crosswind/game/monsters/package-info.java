/** Monsters, generators and pets: what they notice, where they go and what they do. */
@NullMarked
package org.crosswind.game.monsters;

import org.jspecify.annotations.NullMarked;
