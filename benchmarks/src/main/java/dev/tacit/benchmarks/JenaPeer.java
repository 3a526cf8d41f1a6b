package dev.tacit.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.reasoner.ReasonerRegistry;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.sparql.exec.QueryExec;

/** Jena, in the modes parse, plain, rdfs and micro. */
public final class JenaPeer extends Peer {
  private Model model = ModelFactory.createDefaultModel();

  public static void main(String[] arguments) throws Exception {
    new JenaPeer().run(arguments);
  }

  @Override
  protected void load(String mode, List<Path> files) {
    for (Path file : files) {
      RDFParser.source(file)
          .parse(
              mode.equals("parse")
                  ? StreamRDFLib.sinkNull()
                  : StreamRDFLib.graph(model.getGraph()));
    }
    if (mode.equals("rdfs")) {
      model = ModelFactory.createRDFSModel(model);
    }
    if (mode.equals("micro")) {
      model = ModelFactory.createInfModel(ReasonerRegistry.getOWLMicroReasoner(), model);
    }
  }

  @Override
  protected long count(String query) {
    try (QueryExec execution = QueryExec.graph(model.getGraph()).query(query).build()) {
      return Iter.count(execution.select());
    }
  }
}
