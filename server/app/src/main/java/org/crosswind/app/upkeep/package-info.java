/** Looking after the saved game from the command line, whether or not a server has it open. */
@NullMarked
package org.crosswind.app.upkeep;

import org.jspecify.annotations.NullMarked;
