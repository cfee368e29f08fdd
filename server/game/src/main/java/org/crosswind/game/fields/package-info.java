/**
 * Views that name the reused object fields that several features share, such as a weapon's slaying.
 */
@NullMarked
package org.crosswind.game.fields;

import org.jspecify.annotations.NullMarked;
