package org.crosswind.tools.check;

import java.util.List;

/** What a check found, in order of file and line, and how much it read. */
public record CheckReport(
    int maps, int scripts, int dialogs, long errors, long warnings, List<Finding> findings) {}
