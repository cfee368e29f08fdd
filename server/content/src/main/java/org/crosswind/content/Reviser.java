package org.crosswind.content;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.crosswind.content.objects.Amendments;
import org.crosswind.content.objects.Succession;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Reads a content's layers again. Any thread may, but one revision must be adopted or dropped
 * before the next is read.
 */
public final class Reviser {

  private final Content content;
  private Survey survey;
  private List<Problem> faults;
  private @Nullable Succession succession;
  private @Nullable Survey refused;

  /** The content must have {@link Content#layers}. */
  public Reviser(Content content) {
    Content.Origin origin = requireNonNull(content.origin());
    this.content = content;
    survey = origin.survey();
    faults = origin.faults();
  }

  /** Whether a file of definitions has been saved, added or removed since the last reading. */
  public boolean hasNews() {
    return !survey(new Problems()).equals(requireNonNullElse(refused, survey));
  }

  private Survey survey(Problems problems) {
    return Survey.of(content.layers().stream().map(Layer::current).toList(), problems);
  }

  public Revision read() {
    var problems = new Problems();
    Survey now = survey(problems);
    Definitions old = content.definitions();
    Definitions read = new ContentLoader(problems, old.faces()).load(now);
    Succession next =
        (succession == null ? Succession.first(old.archetypes()) : succession)
            .followedBy(read.archetypes());
    Definitions lasting = read.through(next);
    var amendments =
        new Amendments(next.changes(), read.faces(), !read.faces().looksLike(old.faces()));
    var revision =
        new Revision(
            now.differences(survey),
            problems.beyond(faults),
            () -> {
              next.commit();
              content.show(lasting);
              succession = next;
              survey = now;
              faults = problems.all();
              return amendments;
            });
    refused = revision.isBroken() ? now : null;
    return revision;
  }
}
