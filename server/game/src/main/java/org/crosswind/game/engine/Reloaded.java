package org.crosswind.game.engine;

/**
 * The event that the content has been read again. Whoever keeps tables made from it, or from files
 * among the maps, makes them afresh.
 */
public record Reloaded() {}
