/** The knowledge that characters gain from books: recipes, monsters, gods and messages. */
@NullMarked
package org.crosswind.game.knowledge;

import org.jspecify.annotations.NullMarked;
