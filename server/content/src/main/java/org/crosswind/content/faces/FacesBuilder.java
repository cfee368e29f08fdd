package org.crosswind.content.faces;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Gathers faces and pictures from the files of each layer in turn. */
public final class FacesBuilder {
  /** map2 has 15 bits for a face and 13 for an animation, and a picture must fit one packet. */
  private static final int MAX_FACES = 32_767;

  private static final int MAX_ANIMATIONS = 8191;
  private static final int MAX_PICTURE_BYTES = 65_000;
  private static final int MAX_FRAMES = 1000;

  private static final Pattern PICTURE_FILE =
      Pattern.compile("(.+)\\.([^.]+)\\.([^.]+)\\.(?i:png)");
  private static final Pattern PACKED_HEADER =
      Pattern.compile("IMAGE (?:\\d+ )?(\\d{1,8}) (?:.*/)?(.+)");

  private final Problems problems;
  private final Map<String, FaceSet> sets = new LinkedHashMap<>();
  private final Map<String, Map<String, byte[]>> pictures = new HashMap<>();
  private final Map<String, FaceFile.Traits> traits = new HashMap<>();
  private final Map<String, String> smoothing = new HashMap<>();
  private final Map<String, FaceFile.Sequence> sequences = new TreeMap<>();

  private final @Nullable Faces earlier;

  /**
   * @param earlier the faces that clients may know already, whose numbers are kept
   */
  public FacesBuilder(Problems problems, @Nullable Faces earlier) {
    this.problems = problems;
    this.earlier = earlier;
    add(FaceSet.BASE);
    if (earlier != null) {
      earlier.sets().forEach(this::add);
    }
    builtIn(Faces.MISSING, "missing.png");
    builtIn(Faces.EMPTY, "empty.png");
    builtIn(Face.BLANK.name(), "empty.png");
  }

  private void builtIn(String face, String resource) {
    try (InputStream in = requireNonNull(FacesBuilder.class.getResourceAsStream(resource))) {
      picturesOf(FaceSet.BASE.prefix()).put(face, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void add(FaceSet set) {
    sets.put(set.prefix(), set);
  }

  public void add(FaceFile file) {
    file.faces().forEach(face -> traits.put(face.name(), face));
    file.animations().forEach(this::add);
    smoothing.putAll(file.smoothing());
  }

  public void add(FaceFile.Sequence sequence) {
    if (sequence.frames().isEmpty() || sequence.frames().size() > MAX_FRAMES) {
      problems.error(
          sequence.source(),
          "animation '" + sequence.name() + "' needs 1 to " + MAX_FRAMES + " frames");
    } else {
      sequences.put(sequence.name(), sequence);
    }
  }

  /** Whether the file is named like {@code sword.base.111.png}. */
  public static boolean isPicture(Path file) {
    return PICTURE_FILE.matcher(String.valueOf(file.getFileName())).matches();
  }

  public void addPicture(Path file) throws IOException {
    Matcher name = PICTURE_FILE.matcher(String.valueOf(file.getFileName()));
    checkArgument(name.matches(), "not a picture's name: %s", file);
    addPicture(file, name.group(2), name.group(1) + "." + name.group(3), TextFiles.readBytes(file));
  }

  /** Reads crossfire.N of the packed layout: for each picture a header line, then its bytes. */
  public void addPacked(Path file, int setNumber) throws IOException {
    if (setNumber >= sets.size()) {
      throw new IOException("image_info defines no face set " + setNumber);
    }
    String set = List.copyOf(sets.keySet()).get(setNumber);
    byte[] bytes = TextFiles.readBytes(file);
    String text = new String(bytes, ISO_8859_1);
    for (int at = 0; at < bytes.length; ) {
      int start = text.indexOf('\n', at) + 1;
      Matcher header = PACKED_HEADER.matcher(text).region(at, Math.max(at, start - 1));
      if (!header.matches() || start + Integer.parseInt(header.group(1)) > bytes.length) {
        throw new IOException(
            "it is damaged at byte " + at + "; the pictures after that are missing");
      }
      at = start + Integer.parseInt(header.group(1));
      addPicture(file, set, header.group(2), Arrays.copyOfRange(bytes, start, at));
    }
  }

  private void addPicture(Path file, String set, String face, byte[] png) {
    var source = new Source(file.toString(), 0);
    if (png.length > MAX_PICTURE_BYTES) {
      problems.error(
          source,
          "the picture of " + face + " is over the limit of " + MAX_PICTURE_BYTES + " bytes");
    } else if (png.length < 8 || png[1] != 'P' || png[2] != 'N' || png[3] != 'G') {
      problems.error(source, "the picture of " + face + " is not a PNG");
    } else if (!sets.containsKey(set)) {
      problems.error(source, "image_info defines no face set '" + set + "'");
    } else {
      picturesOf(set).put(face, png);
    }
  }

  private Map<String, byte[]> picturesOf(String set) {
    return pictures.computeIfAbsent(set, unused -> new HashMap<>());
  }

  public Faces build() {
    var names = new TreeSet<String>();
    var bySet = new ArrayList<Map<String, Picture>>();
    for (String set : sets.keySet()) {
      var ofSet = new HashMap<String, Picture>();
      picturesOf(set).forEach((face, png) -> ofSet.put(face, new Picture(bySet.size(), png)));
      names.addAll(ofSet.keySet());
      bySet.add(ofSet);
    }
    var ordered = new LinkedHashSet<>(List.of(Face.BLANK.name(), Faces.MISSING, Faces.EMPTY));
    var animations = new LinkedHashMap<String, FaceFile.Sequence>();
    if (earlier != null) {
      earlier.numbered().forEach(face -> ordered.add(face.name()));
      earlier.sequences().forEach(sequence -> animations.put(sequence.name(), sequence));
    }
    ordered.addAll(names);
    animations.putAll(sequences);
    var faces = new ArrayList<>(List.of(Face.BLANK));
    for (String name : Iterables.skip(limited(ordered, MAX_FACES, "faces"), 1)) {
      var known = traits.getOrDefault(name, new FaceFile.Traits(name, 0, "", false));
      faces.add(
          new Face(
              name,
              faces.size() + 1,
              known.visibility(),
              known.magicMap(),
              known.floor(),
              smoothing.getOrDefault(name, "")));
    }
    var built =
        new Faces(
            faces,
            names::contains,
            limited(animations.values(), MAX_ANIMATIONS, "animations"),
            sequences::containsKey,
            List.copyOf(sets.values()),
            bySet);
    for (var sequence : sequences.values()) {
      sequence.frames().stream()
          .filter(frame -> built.find(frame) == null)
          .distinct()
          .forEach(
              frame -> problems.warning(sequence.source(), "no picture for face '" + frame + "'"));
    }
    return built;
  }

  private <T> List<T> limited(Collection<T> all, int limit, String what) {
    if (all.size() > limit) {
      problems.error(
          new Source(what, 0), "the protocol allows " + limit + ", and there are " + all.size());
    }
    return all.stream().limit(limit).toList();
  }
}
