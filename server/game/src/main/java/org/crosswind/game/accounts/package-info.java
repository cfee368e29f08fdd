/** Accounts, passwords, names and bans. */
@NullMarked
package org.crosswind.game.accounts;

import org.jspecify.annotations.NullMarked;
