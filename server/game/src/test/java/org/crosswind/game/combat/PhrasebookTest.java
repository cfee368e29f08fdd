package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.text.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasebookTest {
  private static final String FILE =
      "# blows\nTYPE:5\n3=tap\n3= gently\n3= taps\n9=thump\n9=\n9= thumps\n";

  private final Problems problems = new Problems();

  @TempDir private Path folder;

  private Phrasebook read(String text) throws IOException {
    return new Phrasebook(List.of(Files.writeString(folder.resolve("attackmess"), text)), problems);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", " \n\n"})
  void damagePicksTheStep(String ending) throws IOException {
    Phrasebook book = read(FILE.replace("\n", ending));

    assertThat(book.find(Phrasebook.Style.BASIC, 2))
        .isEqualTo(new Phrasebook.Phrase(3, "tap", " gently", " taps"));
    assertThat(book.find(Phrasebook.Style.BASIC, 3).verb()).isEqualTo("thump");
    assertThat(book.find(Phrasebook.Style.BASIC, 500).verb()).isEqualTo("thump");
    assertThat(book.find(Phrasebook.Style.FIRE, 10).verb()).isEqualTo("burn");
    assertThat(problems.all()).isEmpty();
  }

  @Test
  void faultsAreReportedByLine() throws IOException {
    Phrasebook book = read("3=early\nTYPE:20\n" + FILE + "20=unfinished\n");

    assertThat(problems.errors())
        .extracting(problem -> problem.source().line())
        .containsExactly(1, 2, 11);
    assertThat(book.find(Phrasebook.Style.BASIC, 30).verb()).isEqualTo("thump");
  }
}
