/** The table of typed commands. */
@NullMarked
package org.crosswind.game.commands;

import org.jspecify.annotations.NullMarked;
