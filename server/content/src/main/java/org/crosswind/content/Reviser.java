package org.crosswind.content;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.crosswind.content.objects.Amendments;
import org.crosswind.content.objects.Succession;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Reads the content's layers again for a reload. Any thread may, but one revision must be adopted
 * or dropped before the next is read.
 */
public final class Reviser {

  private final Content content;
  private final ParsedFiles parsed = new ParsedFiles();
  private DefinitionFiles survey;
  private List<Problem> faults;
  private @Nullable Succession succession;
  private @Nullable DefinitionFiles refused;

  /** The content must have {@link Content#layers}. */
  public Reviser(Content content) {
    Content.Origin origin = requireNonNull(content.origin());
    this.content = content;
    survey = origin.survey();
    faults = origin.faults();
  }

  /** Parses the files ahead, so that the first reload is as quick as the later ones. */
  public void prepare() {
    var unused = new ContentLoader(new Problems(), null, parsed).load(survey);
  }

  /**
   * Nothing, unless a file of definitions has been saved, added or removed since the last reading.
   */
  public Optional<Revision> readNews() {
    var problems = new Problems();
    DefinitionFiles now = survey(problems);
    return now.equals(requireNonNullElse(refused, survey))
        ? Optional.empty()
        : Optional.of(read(now, problems));
  }

  private DefinitionFiles survey(Problems problems) {
    return DefinitionFiles.of(content.layers().stream().map(Layer::current).toList(), problems);
  }

  /** Reads every file, whether it seems to have changed or not. */
  public Revision read() {
    parsed.forget();
    var problems = new Problems();
    return read(survey(problems), problems);
  }

  private Revision read(DefinitionFiles now, Problems problems) {
    Definitions old = content.definitions();
    Definitions read = new ContentLoader(problems, old.faces(), parsed).load(now);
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
