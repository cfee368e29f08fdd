package org.crosswind.game.characters;

import java.util.Map;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.jspecify.annotations.Nullable;

/**
 * The choices that a player made in character creation.
 *
 * @param calling the class; or null for a character that will choose one in the Hall of Selection
 * @param stats before race and class are added
 * @param choices for each question the race or class asks, the archetype picked
 * @param start where it starts, in {@link org.crosswind.game.maps.ExitTerms}; or null for the
 *     default
 */
public record Design(
    Archetype race,
    @Nullable Archetype calling,
    Map<IntField, Integer> stats,
    Map<String, String> choices,
    @Nullable Attributes start) {}
