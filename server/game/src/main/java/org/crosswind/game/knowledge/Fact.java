package org.crosswind.game.knowledge;

import org.crosswind.content.faces.Face;
import org.jspecify.annotations.Nullable;

/**
 * One piece of knowledge that a player can learn.
 *
 * @param face null if it has none but that of its kind
 */
public record Fact(String title, String detail, @Nullable Face face) {}
