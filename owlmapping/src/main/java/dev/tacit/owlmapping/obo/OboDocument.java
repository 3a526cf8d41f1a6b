package dev.tacit.owlmapping.obo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A header and frames, one for each kind and id. */
final class OboDocument {
  private record Key(Frame.Kind kind, String id) {}

  final Frame header = new Frame(Frame.Kind.HEADER, "", new ArrayList<>());
  private final Map<Key, Frame> frames = new LinkedHashMap<>();

  /** The frame of an id, which exists from now on. */
  Frame frame(Frame.Kind kind, String id) {
    return frames.computeIfAbsent(new Key(kind, id), key -> new Frame(kind, id, new ArrayList<>()));
  }

  Optional<Frame> find(Frame.Kind kind, String id) {
    return Optional.ofNullable(frames.get(new Key(kind, id)));
  }

  Collection<Frame> frames() {
    return frames.values();
  }

  List<Frame> typedefs() {
    return frames().stream().filter(frame -> frame.kind() == Frame.Kind.TYPEDEF).toList();
  }
}
