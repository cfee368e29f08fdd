/** Alchemy formulae, quests, races and the messages found in books. */
@NullMarked
package org.crosswind.content.lore;

import org.jspecify.annotations.NullMarked;
