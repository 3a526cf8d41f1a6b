package dev.tacit.owlmapping.oracle;

import static dev.tacit.owlmapping.model.Construct.EXACTLY;
import static dev.tacit.owlmapping.model.Construct.FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE;
import static dev.tacit.owlmapping.model.Construct.INVERSE_FUNCTIONAL;
import static dev.tacit.owlmapping.model.Construct.INVERSE_PROPERTIES;
import static dev.tacit.owlmapping.model.Construct.MAX;
import static dev.tacit.owlmapping.model.Construct.MIN;
import static dev.tacit.owlmapping.model.Construct.SYMMETRIC;

import dev.tacit.owlmapping.model.Construct;
import dev.tacit.owlmapping.model.Owl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The Direct Semantics by a search for small models, with neither HermiT nor ELK.
 *
 * <p>A model that is found is proof. That none is found is only evidence, since a larger one may
 * exist. So the oracle is told each claim, and looks further before it denies that there is a
 * model. With both inverses and counting, all models can be infinite. Then the claim is {@link
 * Undecided}.
 */
public final class Oracle {
  private static final List<Integer> SIZES = List.of(2, 4);
  private static final List<Integer> FURTHER_SIZES = List.of(6, 9, 14);

  private final List<Owl> ontology;
  private final List<Owl> questions;
  private final Map<Integer, FiniteModels> bySize = new HashMap<>();

  /** The questions must have every literal and data range that will be asked about. */
  public Oracle(List<Owl> ontology, List<Owl> questions) {
    this.ontology = ontology;
    this.questions = questions;
  }

  public boolean isConsistent(boolean claimed) {
    return finds(FiniteModels::exist, claimed);
  }

  public boolean entails(Owl axiom, boolean claimed) {
    return !finds(models -> models.refute(axiom), !claimed);
  }

  private boolean finds(Predicate<FiniteModels> search, boolean claimed) {
    if (SIZES.stream().map(this::models).anyMatch(search)) {
      return true;
    }
    if (!claimed) {
      return false;
    }
    boolean mayBeInfinite =
        has(INVERSE, INVERSE_PROPERTIES, INVERSE_FUNCTIONAL, SYMMETRIC)
            && has(FUNCTIONAL, INVERSE_FUNCTIONAL, MIN, MAX, EXACTLY);
    if (FURTHER_SIZES.stream().limit(mayBeInfinite ? 2 : 3).map(this::models).anyMatch(search)) {
      return true;
    }
    if (mayBeInfinite) {
      throw new Undecided("no small model was found, and there may be infinite ones");
    }
    return false;
  }

  private boolean has(Construct... any) {
    return Stream.concat(ontology.stream(), questions.stream())
        .anyMatch(
            axiom ->
                axiom.anyPart(
                    part -> List.of(any).contains(part.construct()) && !part.get(0).isData()));
  }

  private FiniteModels models(int size) {
    return bySize.computeIfAbsent(size, unused -> new FiniteModels(ontology, questions, size));
  }
}
