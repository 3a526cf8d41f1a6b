package dev.tacit.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.semanticweb.HermiT.ReasonerFactory;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.reasoner.InferenceType;

/** Plain HermiT, in the modes classify and realise. It answers no query. */
public final class HermitPeer extends Peer {
  public static void main(String[] arguments) throws Exception {
    new HermitPeer().run(arguments);
  }

  @Override
  protected void load(String mode, List<Path> files) throws OWLOntologyCreationException {
    var reasoner =
        new ReasonerFactory()
            .createReasoner(
                OWLManager.createOWLOntologyManager()
                    .loadOntologyFromOntologyDocument(files.get(0).toFile()));
    reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    if (mode.equals("realise")) {
      reasoner.precomputeInferences(InferenceType.CLASS_ASSERTIONS);
    }
  }

  @Override
  protected long count(String query) {
    throw new UnsupportedOperationException("HermiT has no SPARQL");
  }
}
