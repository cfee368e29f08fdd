package org.crosswind.game.dungeons;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.Optional;
import org.crosswind.game.engine.Dice;

/** The layout styles of random maps (layoutstyle). */
enum LayoutStyle {
  ONION,
  MAZE,
  SPIRAL,
  ROGUE,
  SNAKE,
  SQUARESPIRAL,
  CRAWL;

  private static final int MIRRORED_ACROSS = 2;
  private static final int MIRRORED_DOWN = 3;
  private static final int MIRRORED_BOTH = 4;

  /** The last whose name the text contains. */
  static Optional<LayoutStyle> named(String text) {
    return Arrays.stream(values())
        .filter(style -> Ascii.toUpperCase(text).contains(style.name()))
        .reduce((earlier, later) -> later);
  }

  boolean hasSpecials() {
    return this != ROGUE;
  }

  /** Whether concentrated treasure lies at the centre, rather than in some dead end. */
  boolean hasTreasureAtCentre() {
    return this == ONION || this == SPIRAL || this == SQUARESPIRAL;
  }

  /** A plan in which every open spot can be reached. */
  FloorPlan plan(RandomMapParameters parameters, Dice dice) {
    int symmetry =
        this == ROGUE || this == CRAWL ? 1 : parameters.get(RandomMapParameters.Figure.SYMMETRY);
    symmetry = symmetry == 0 ? dice.between(1, MIRRORED_BOTH) : symmetry;
    boolean across = symmetry == MIRRORED_ACROSS || symmetry == MIRRORED_BOTH;
    boolean down = symmetry == MIRRORED_DOWN || symmetry == MIRRORED_BOTH;
    boolean doubled = parameters.get(RandomMapParameters.Figure.EXPAND2X) != 0;
    int width = side(parameters.get(RandomMapParameters.Figure.XSIZE), doubled, across, dice);
    int height = side(parameters.get(RandomMapParameters.Figure.YSIZE), doubled, down, dice);
    int options = parameters.get(RandomMapParameters.Figure.LAYOUTOPTIONS1);

    FloorPlan plan =
        dice.oneIn(2)
            ? draw(width, height, options, dice)
            : draw(height, width, options, dice).transposed();
    plan = dice.oneIn(2) ? plan.upsideDown() : plan;
    plan = across ? plan.mirrored() : plan;
    plan = down ? plan.transposed().mirrored().transposed() : plan;
    plan.joinUp();
    return doubled ? plan.doubled() : plan;
  }

  /** The length of one side of the part that is drawn, before it is mirrored and doubled. */
  private static int side(int given, boolean doubled, boolean mirrored, Dice dice) {
    int whole =
        (given < RandomMapParameters.MIN_SIDE ? dice.between(15, 39) : given) / (doubled ? 2 : 1);
    int part = mirrored ? whole / 2 + 1 : whole;
    return part < RandomMapParameters.MIN_SIDE
        ? RandomMapParameters.MIN_SIDE + dice.below(5)
        : part;
  }

  private FloorPlan draw(int width, int height, int options, Dice dice) {
    return switch (this) {
      case ONION -> new OnionLayout(dice, options).draw(width, height);
      case MAZE -> CorridorLayout.maze(dice, width, height);
      case SPIRAL -> WindingLayouts.spiral(dice, width, height, options);
      case ROGUE -> RogueLayout.draw(dice, width, height);
      case SNAKE -> WindingLayouts.snake(dice, width, height);
      case SQUARESPIRAL -> WindingLayouts.squareSpiral(dice, width, height);
      case CRAWL -> CorridorLayout.crawl(dice, width, height);
    };
  }
}
