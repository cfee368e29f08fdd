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
  /** New characters under login methods 0 and 1 choose their class in the world's own hall. */
  HALL_OF_SELECTION(false),
  MIN_NAME(1, 1, 30),
  ACCOUNT_BLOCK_CREATE(false),
  ACCOUNT_TRUSTED_HOST("127.0.0.1"),
  MAX_CONNECTIONS(10_000, 1, 1_000_000),
  MAX_CONNECTIONS_PER_ADDRESS(32, 1, 1_000_000),
  /** In seconds. */
  LOGIN_TIMEOUT(600, 1, 86_400),
  SPELLPOINT_LEVEL_DEPEND(true),
  ITEM_POWER_FACTOR("1.0"),
  SEARCH_ITEMS(true),
  PERSONALIZED_BLESSINGS(true),
  ARMOR_MAX_ENCHANT(5, 1, 127),
  ARMOR_WEIGHT_REDUCTION(10, 0, 100),
  ARMOR_WEIGHT_LINEAR(true),
  ARMOR_SPEED_IMPROVEMENT(10, 0, 100),
  ARMOR_SPEED_LINEAR(true),
  NOT_PERMADETH(true),
  RESURRECTION(false),
  SIMPLE_EXP(true),
  STAT_LOSS_ON_DEATH(false),
  BALANCED_STAT_LOSS(false),
  PERMANENT_EXPERIENCE_PERCENTAGE(50, 0, 100),
  DEATH_PENALTY_PERCENTAGE(20, 0, 100),
  DEATH_PENALTY_LEVELS(3, 0, 255),
  PK_LUCK_PENALTY(1, 0, 100),
  PK_MAX_EXPERIENCE(5_000_000, -1, Integer.MAX_VALUE),
  PK_MAX_EXPERIENCE_PERCENT(10, 0, 100),
  SET_FRIENDLY_FIRE(5, 0, 100),
  NO_PLAYER_STEALING(true),
  ALLOW_BROKEN_CONVERTERS(true),
  SET_TITLE(true),
  REAL_WIZ(true),
  SPECIAL_BREAK_MAP(true),
  SPELL_ENCUMBRANCE(true),
  SPELL_FAILURE_EFFECTS(false),
  CASTING_TIME(false),
  CREATE_HOME_PORTALS(false),
  ALLOW_DENIED_SPELLS_WRITING(false),
  /** In minutes, between two automatic backups. With 0 none is made. */
  BACKUP_INTERVAL(360, 0, 525_600),
  /** How many automatic backups are kept. */
  BACKUP_COUNT(12, 1, 10_000);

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
