/** Players talking to one another. */
@NullMarked
package org.crosswind.game.talk;

import org.jspecify.annotations.NullMarked;
