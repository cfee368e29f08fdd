/**
 * What every feature builds on: dice, events, the behaviour registry and the game thread's mailbox.
 */
@NullMarked
package org.crosswind.game.engine;

import org.jspecify.annotations.NullMarked;
