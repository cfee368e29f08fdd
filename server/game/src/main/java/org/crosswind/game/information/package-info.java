/**
 * Commands that tell players about the world and the server, and a few that set their preferences.
 */
@NullMarked
package org.crosswind.game.information;

import org.jspecify.annotations.NullMarked;
