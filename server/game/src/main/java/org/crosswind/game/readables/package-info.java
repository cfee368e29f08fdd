/** Books, what is written in generated ones, and clocks. */
@NullMarked
package org.crosswind.game.readables;

import org.jspecify.annotations.NullMarked;
