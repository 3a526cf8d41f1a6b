package dev.tacit.reasoning.dl;

import com.google.common.collect.Maps;
import dev.tacit.owlmapping.model.Owl;
import dev.tacit.owlmapping.syntax.OwlObjects;
import java.util.Set;
import org.semanticweb.HermiT.structural.OWLAxioms;
import org.semanticweb.HermiT.structural.ObjectPropertyInclusionManager;
import rationals.Automaton;
import rationals.State;
import rationals.Transition;

/**
 * Gives HermiT the automata of {@link PropertyPaths}. Its own lose paths where properties are
 * inverse or equivalent.
 */
final class PathAutomata extends ObjectPropertyInclusionManager {
  private final PropertyPaths paths;
  private final OwlObjects objects;

  PathAutomata(PropertyPaths paths, OwlObjects objects) {
    super(new OWLAxioms());
    this.paths = paths;
    this.objects = objects;
    paths
        .composite()
        .forEach(
            property -> m_automataByProperty.put(objects.object(property), new OnDemand(property)));
  }

  /** Most are never needed. HermiT asks for the states of one first. */
  private final class OnDemand extends Automaton {
    private final Owl property;
    private boolean made;

    OnDemand(Owl property) {
      this.property = property;
    }

    @Override
    public Set<State> states() {
      if (!made) {
        made = true;
        copy(paths.of(property));
      }
      return super.states();
    }

    private void copy(dk.brics.automaton.Automaton language) {
      var states =
          Maps.toMap(
              language.getStates(),
              state -> addState(state.equals(language.getInitialState()), state.isAccept()));
      states.forEach(
          (from, start) ->
              paths
                  .edges(from)
                  .forEach(
                      (to, edge) ->
                          addTransition(
                              new Transition(start, objects.object(edge), states.get(to)))));
    }
  }
}
