/** What players can ask about the world and the server, and their own preferences. */
@NullMarked
package org.crosswind.game.information;

import org.jspecify.annotations.NullMarked;
