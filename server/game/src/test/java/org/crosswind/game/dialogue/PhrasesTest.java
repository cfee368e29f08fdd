package org.crosswind.game.dialogue;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
  @ParameterizedTest
  @CsvSource({
    "*,anything,true",
    "* on a break,hello,true",
    "key,Where is the KEY?,true",
    "yes|no,I know,true",
    "yes|no,maybe,false",
    "h[ae]llo,Hallo,true",
    "h[ae]llo,hullo,false",
    "^no$,no,true",
    "^no$,piano,false",
    "^no$,not,false",
    "smuggler[s],SMUGGLERS,true",
    "T.K.,T.K.,true",
    "how*,ho,true",
    "lo+t,lt,false",
    "colou?r,color,true",
    "[0-9]+ coins,12 coins,true",
    "[^0-9]x,1x,false",
    "why\\?,why,false",
    "why\\?,why?,true",
    "[open,[open,true",
    "a||b,c,false",
    "(a),a,false"
  })
  void matches(String pattern, String words, boolean expected) {
    assertThat(Phrases.parse(pattern).matches(words)).isEqualTo(expected);
  }

  @Test
  void agreesWithRegularExpressionsOnTheirCommonGround() {
    var random = new SplittableRandom(7);
    List<String> atoms = List.of("a", "b", "c", ".", "[ab]", "[^bc]", "[a-c]");
    List<String> counts = List.of("", "", "", "*", "+", "?");
    for (int round = 0; round < 3000; round++) {
      var pattern = new StringBuilder(random.nextBoolean() ? "^" : "");
      for (int i = random.nextInt(5); i >= 0; i--) {
        pattern
            .append(atoms.get(random.nextInt(atoms.size())))
            .append(counts.get(random.nextInt(counts.size())));
      }
      pattern.append(random.nextBoolean() ? "$" : "");
      String words =
          random.ints(random.nextInt(7), 'a', 'e').mapToObj(Character::toString).collect(joining());

      assertThat(Phrases.parse(pattern.toString()).matches(words))
          .as("%s in %s", pattern, words)
          .isEqualTo(Pattern.compile(pattern.toString()).matcher(words).find());
    }
  }

  @Test
  void aPatternThatWouldBacktrackForEverIsAnswered() {
    assertThat(Phrases.parse("a*".repeat(60) + "b").matches("a".repeat(2000))).isFalse();
  }
}
