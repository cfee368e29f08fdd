package org.crosswind.bench;

import java.io.IOException;
import java.util.List;
import org.crosswind.content.StockWorld;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameMap;
import org.crosswind.world.Square;
import org.crosswind.world.Viewpoint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The JMH benchmarks. They use one player with a view of 25 by 25, in the middle of Scorn. */
@State(Scope.Thread)
public class HotPaths {
  private static final String SCORN = "/world/world_105_115";

  private final Viewpoint viewpoint = new Viewpoint(25, 25);
  private GameHarness harness;
  private Player player;
  private List<Square> street;
  private String text;
  private int step;

  @Setup
  public void enterScorn() throws IOException {
    harness = new GameHarness();
    GameMap map = harness.stage.load(SCORN);
    street = List.of(map.square(6, 36), map.square(7, 36));
    player = harness.join(street.get(0));
    harness.stage.tick(10);
    text = TextFiles.decode(TextFiles.readBytes(StockWorld.DATA.resolve("maps" + SCORN)));
  }

  @TearDown
  public void leave() {
    harness.close();
  }

  @Benchmark
  public boolean sightAfterAStep() {
    return viewpoint.update(street.get(++step & 1), player.body(), false);
  }

  /** With the sight and the drawing that it needs. */
  @Benchmark
  public void map2AfterAStep() {
    harness.stage.core().movement.moveQuietly(player.body(), street.get(++step & 1));
    harness.stage.core().world.redraw();
    harness.show();
  }

  @Benchmark
  public void map2OfAWholeView() {
    harness.forgetMaps();
    harness.show();
  }

  @Benchmark
  public MapFile parseScorn() {
    var problems = new Problems();
    return MapFile.read(
        new Lines(SCORN, text, problems), harness.stage.core().content.binder(problems));
  }
}
