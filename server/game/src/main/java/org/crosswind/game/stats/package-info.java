/**
 * Stats, skills, experience, and all that is calculated from a character's race, level and
 * equipment.
 */
@NullMarked
package org.crosswind.game.stats;

import org.jspecify.annotations.NullMarked;
