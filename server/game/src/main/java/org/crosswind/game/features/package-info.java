/** What a feature, such as combat or shops, is given to install itself in a game. */
@NullMarked
package org.crosswind.game.features;

import org.jspecify.annotations.NullMarked;
