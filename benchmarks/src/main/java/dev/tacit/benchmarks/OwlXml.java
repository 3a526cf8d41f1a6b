package dev.tacit.benchmarks;

import dev.tacit.engine.dataset.Loader;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.terms.Terms;
import dev.tacit.engine.work.Work;
import dev.tacit.owlmapping.model.Manchester;
import dev.tacit.owlmapping.rdf.Ontology;
import dev.tacit.owlmapping.syntax.OwlObjects;
import dev.tacit.owlmapping.syntax.OwlTriples;
import dev.tacit.owlmapping.syntax.Readers;
import dev.tacit.reasoning.datatypes.Datatypes;
import dev.tacit.reasoning.dl.Theory;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.io.StreamDocumentTarget;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLStorer;

/** Converts data for a peer that reads no RDF. */
final class OwlXml {
  private OwlXml() {}

  static void write(List<Path> files, Path target) throws IOException {
    Work work = Work.unbounded();
    Loader loader = new Loader(new Terms());
    files.forEach(file -> loader.add(file, Snapshot.DEFAULT));
    Snapshot data = loader.load(Readers.offline(), work);
    Theory theory =
        new Theory(
            new Ontology(data.terms(), data.defaultGraph().triples(), Datatypes::canonical, work),
            Manchester.with(data.prefixes()));
    OWLOntology ontology = OwlTriples.emptyOntology();
    OwlObjects objects = new OwlObjects(OWLManager.getOWLDataFactory());
    theory.all().forEach(axiom -> ontology.add(objects.axiom(axiom)));
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
      new OWLXMLStorer()
          .storeOntology(ontology, new StreamDocumentTarget(out), new OWLXMLDocumentFormat());
    } catch (OWLOntologyStorageException e) {
      throw new IOException(e);
    }
  }
}
