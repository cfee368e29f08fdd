package org.crosswind.app.watch;

import java.util.List;
import java.util.Map;
import org.crosswind.protocol.Gateway;

/**
 * The figures of one moment, as {@code /status} gives them. Times are in seconds.
 *
 * @param players their names, less the dungeon masters who hide
 * @param phaseSeconds since the start
 */
public record Status(
    String version,
    long uptimeSeconds,
    long ticks,
    long slowTicks,
    double lastTickSeconds,
    Map<String, Double> phaseSeconds,
    List<String> players,
    int listedPlayers,
    int maps,
    long faults,
    long scriptRuns,
    double scriptSeconds,
    Gateway.Traffic connections) {}
