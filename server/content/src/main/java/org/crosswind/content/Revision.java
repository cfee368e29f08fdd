package org.crosswind.content;

import static com.google.common.base.Preconditions.checkState;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.crosswind.content.objects.Amendments;
import org.crosswind.content.text.Problem;

/**
 * The definitions that a reload has read, which are not yet in force.
 *
 * @param files those that differ from the version in force
 * @param faults those that the version in force does not have
 */
public record Revision(List<Path> files, List<Problem> faults, Supplier<Amendments> adoption) {
  public boolean isBroken() {
    return faults.stream().anyMatch(fault -> fault.severity() == Problem.Severity.ERROR);
  }

  /**
   * Makes the content show these definitions, and returns what that means for objects that exist.
   */
  public Amendments adopt() {
    checkState(!isBroken(), "a broken revision cannot be adopted");
    return adoption.get();
  }
}
