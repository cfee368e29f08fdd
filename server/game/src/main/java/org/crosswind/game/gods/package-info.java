/** The gods, their altars, and what they give to and ask of their followers. */
@NullMarked
package org.crosswind.game.gods;

import org.jspecify.annotations.NullMarked;
