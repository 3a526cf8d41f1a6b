package dev.tacit.reasoning.dl;

import static dev.tacit.owlmapping.model.Construct.CLASS;

import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Owl;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.semanticweb.elk.owlapi.ElkReasoner;
import org.semanticweb.elk.owlapi.ElkReasonerFactory;
import org.semanticweb.elk.reasoner.completeness.IncompleteResult;
import org.semanticweb.elk.reasoner.completeness.Incompleteness;
import org.semanticweb.owlapi.model.OWLClassExpression;

/**
 * ELK on some axioms. Any thread may ask. An answer that ELK flags may even be unsound, so none is
 * given. What it misses without a flag, {@link ChainRanges} finds.
 */
final class Elk {
  private record Loaded(ReasonerObjects objects, ElkReasoner reasoner) {}

  private final Pool<Loaded> pool;

  Elk(Supplier<List<Owl>> axioms) {
    pool =
        new Pool<>(
            () -> {
              ReasonerObjects objects = new ReasonerObjects();
              return new Loaded(
                  objects, new ElkReasonerFactory().createReasoner(objects.ontology(axioms.get())));
            },
            loaded -> loaded.reasoner.interrupt());
  }

  /**
   * Whether it is worth starting ELK on an axiom or an expression. ELK's own flag has the last
   * word.
   */
  static boolean suits(Owl owl) {
    return !owl.anyPart(
        part ->
            part.isTopOrBottomProperty()
                || switch (part.construct()) {
                  case CLASS,
                      OBJECT_PROPERTY,
                      AND,
                      SOME,
                      CHAIN,
                      SUB_CLASS_OF,
                      EQUIVALENT_CLASSES,
                      DISJOINT_CLASSES,
                      SUB_PROPERTY_OF,
                      EQUIVALENT_PROPERTIES,
                      DOMAIN,
                      RANGE,
                      TRANSITIVE,
                      REFLEXIVE ->
                      false;
                  default -> true;
                });
  }

  Optional<Boolean> isConsistent(Work work) {
    return pool.use(work, elk -> ifComplete(elk.reasoner.checkIsConsistent()));
  }

  Optional<Boolean> entails(Owl subClassOf, Work work) {
    return pool.use(
        work, elk -> ifComplete(elk.reasoner.checkEntailment(elk.objects.axiom(subClassOf))));
  }

  Optional<Hierarchy> hierarchy(List<Owl> classes, Work work) {
    return pool.use(
        work,
        elk ->
            ifComplete(elk.reasoner.computeBottomClassNode())
                .map(complete -> Classification.classes(classes, elk.reasoner, elk.objects)));
  }

  /**
   * The named classes that equal an expression or lie directly below it, or above. Asked for all
   * those below, ELK leaves the direct ones out, and flags nothing.
   */
  Optional<Set<Owl>> nearest(Owl expression, boolean below, Work work) {
    return pool.use(
        work,
        elk -> {
          OWLClassExpression query = elk.objects.expression(expression);
          return ifComplete(elk.reasoner.computeEquivalentClasses(query))
              .flatMap(
                  same ->
                      ifComplete(
                              below
                                  ? elk.reasoner.computeSubClasses(query, true)
                                  : elk.reasoner.computeSuperClasses(query, true))
                          .map(direct -> Stream.concat(same.entities(), direct.entities())))
              .map(classes -> Classification.names(classes, CLASS, elk.objects));
        });
  }

  int idle() {
    return pool.idle();
  }

  private static <T> Optional<T> ifComplete(IncompleteResult<T> result) {
    return result.getIncompletenessMonitor().isIncompletenessDetected()
        ? Optional.empty()
        : Optional.of(Incompleteness.getValue(result));
  }
}
