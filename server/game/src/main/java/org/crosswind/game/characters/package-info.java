/** Character creation, login, logout and saving. */
@NullMarked
package org.crosswind.game.characters;

import org.jspecify.annotations.NullMarked;
