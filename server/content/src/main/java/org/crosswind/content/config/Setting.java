package org.crosswind.content.config;

/** The keys of the settings file that have an effect, each with its default. */
public enum Setting {
  PORT(13_327, 0, 65_535),
  MOTD("motd"),
  RULES("rules"),
  NEWS("news"),
  STARTING_STAT_MIN(3, 1, 127),
  STARTING_STAT_MAX(18, 1, 127),
  STARTING_STAT_POINTS(84, 7, 889),
  /** What the stats add up to when they are rolled, for login methods 0 and 1. */
  ROLL_STAT_POINTS(105, 21, 126),
  MIN_NAME(1, 1, 30),
  ACCOUNT_BLOCK_CREATE(false),
  ACCOUNT_TRUSTED_HOST("127.0.0.1"),
  SPELLPOINT_LEVEL_DEPEND(true);

  enum Kind {
    NUMBER,
    SWITCH,
    TEXT
  }

  final Kind kind;
  final String initial;
  final int min;
  final int max;

  Setting(int initial, int min, int max) {
    this(Kind.NUMBER, Integer.toString(initial), min, max);
  }

  Setting(boolean initial) {
    this(Kind.SWITCH, Boolean.toString(initial), 0, 0);
  }

  Setting(String initial) {
    this(Kind.TEXT, initial, 0, 0);
  }

  Setting(Kind kind, String initial, int min, int max) {
    this.kind = kind;
    this.initial = initial;
    this.min = min;
    this.max = max;
  }
}
