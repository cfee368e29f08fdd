package org.crosswind.app.watch;

import org.crosswind.storage.H2Store;

/** A page in Prometheus's text format. */
final class Metrics {
  private final StringBuilder page = new StringBuilder();

  private Metrics() {}

  static String of(Status status, SaveState saves) {
    H2Store store = saves.store();
    var metrics = new Metrics();
    metrics.add("uptime_seconds", "Time since the start.", status.uptimeSeconds());
    metrics.add("ticks_total", "Ticks played.", status.ticks());
    metrics.add(
        "slow_ticks_total", "Ticks whose work took longer than a tick.", status.slowTicks());
    metrics.declare("tick_phase_seconds_total", "The game thread's time, by phase.");
    status
        .phaseSeconds()
        .forEach(
            (phase, seconds) ->
                metrics.sample("tick_phase_seconds_total{phase=\"" + phase + "\"}", seconds));
    metrics.add("players", "Players in the game.", status.players().size());
    metrics.add("maps", "Maps in play.", status.maps());
    metrics.add("faults_total", "Faults that cost a turn.", status.faults());
    metrics.add("script_runs_total", "Scripts run.", status.scriptRuns());
    metrics.add("script_seconds_total", "Time in scripts.", status.scriptSeconds());
    metrics.add(
        "checkpoint_lag_seconds",
        "The age of the oldest checkpoint that is not on disk.",
        Monitor.seconds(store.lag()));
    metrics.add(
        "saving_fails", "1 while anything cannot be saved.", saves.troubles().isEmpty() ? 0 : 1);
    metrics.add(
        "unsaved_parts",
        "Characters, maps and files that cannot be saved, although the disk works.",
        saves.unsavedParts());
    metrics.add("damaged_entries", "Saved entries known to be damaged.", store.damaged().size());
    metrics.add("backups_total", "Automatic backups written.", saves.backups().written());
    metrics.add(
        "backup_fails",
        "1 if the last automatic backup failed.",
        saves.backups().failure().isPresent() ? 1 : 0);
    metrics.add("connections", "Open sockets.", status.connections().open());
    metrics.add(
        "refused_connections_total",
        "Sockets that were over a limit.",
        status.connections().refused());
    metrics.add("received_bytes_total", "Bytes from clients.", status.connections().bytesIn());
    metrics.add("sent_bytes_total", "Bytes to clients.", status.connections().bytesOut());
    metrics.add(
        "heap_used_bytes",
        "Java's heap, garbage included.",
        Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    return metrics.page.toString();
  }

  private void add(String name, String help, Number value) {
    declare(name, help);
    sample(name, value);
  }

  private void declare(String name, String help) {
    page.append("# HELP crosswind_" + name + " " + help + "\n");
    page.append("# TYPE crosswind_" + name + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
  }

  private void sample(String name, Number value) {
    page.append("crosswind_" + name + " " + value + "\n");
  }
}
