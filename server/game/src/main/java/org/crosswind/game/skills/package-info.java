/** What using each skill does, and learning skills. */
@NullMarked
package org.crosswind.game.skills;

import org.jspecify.annotations.NullMarked;
