package org.crosswind.game.knowledge;

import org.crosswind.content.faces.Face;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be known.
 *
 * @param face null if it has none but that of its kind
 */
public record Fact(String title, String detail, @Nullable Face face) {}
