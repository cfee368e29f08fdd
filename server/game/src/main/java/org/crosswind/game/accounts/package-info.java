/** Accounts and passwords. */
@NullMarked
package org.crosswind.game.accounts;

import org.jspecify.annotations.NullMarked;
