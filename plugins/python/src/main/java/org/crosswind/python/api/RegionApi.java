package org.crosswind.python.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosswind.content.maps.Region;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Lines;
import org.crosswind.game.players.Destination;

/** The regions of the world. */
final class RegionApi {
  final ApiSection<Region> api =
      new ApiSection<>(
          "Region",
          "",
          "A named part of the world.",
          a -> ScriptHandle.argument(a, 0, Region.class));
  private final Catalogue<Region> regions;

  RegionApi(Catalogue<Region> regions) {
    this.regions = regions;
    api.attribute("Name: str", "The name that maps know it by.", Region::name);
    api.attribute(
        "Longname: str",
        "The name that players know it by, or its parent's.",
        self -> inherited(self, Region::longName));
    api.attribute(
        "Message: str",
        "Its description, or its parent's.",
        self -> inherited(self, Region::message));
    api.attribute(
        "JailPath: str | None",
        "The map of its own jail.",
        self -> jail(self).map(Destination::path).orElse(null));
    api.attribute(
        "JailX: int", "The column of its jail.", self -> jail(self).map(Destination::x).orElse(0));
    api.attribute(
        "JailY: int", "The row of its jail.", self -> jail(self).map(Destination::y).orElse(0));
    api.attribute(
        "Next: Region | None",
        "The next in `GetRegions()`.",
        self -> CrossfireApi.after(List.copyOf(regions.all()), self));
    api.function(
        "GetParent() -> Region | None",
        "The region it lies in.",
        (self, a) -> regions.find(self.parent()));
  }

  private String inherited(Region region, Function<Region, String> field) {
    return Stream.iterate(region, Objects::nonNull, each -> regions.find(each.parent()))
        .limit(regions.all().size())
        .map(field)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static Optional<Destination> jail(Region region) {
    List<String> words = Lines.words(region.jail());
    return Optional.ofNullable(
        words.size() == 3
            ? Destination.parse(words.get(1) + " " + words.get(2) + " " + words.get(0))
            : null);
  }
}
