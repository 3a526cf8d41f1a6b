package dev.tacit.engine.update;

import com.google.common.collect.Multimaps;
import dev.tacit.engine.dataset.QueryDataset;
import dev.tacit.engine.dataset.Snapshot;
import dev.tacit.engine.input.DocumentReader;
import dev.tacit.engine.input.Fetcher;
import dev.tacit.engine.terms.Patterns;
import dev.tacit.engine.work.Failures;
import dev.tacit.engine.work.Wording;
import dev.tacit.engine.work.Work;
import dev.tacit.spi.Problem;
import dev.tacit.spi.TacitException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.modify.request.UpdateAdd;
import org.apache.jena.sparql.modify.request.UpdateBinaryOp;
import org.apache.jena.sparql.modify.request.UpdateCreate;
import org.apache.jena.sparql.modify.request.UpdateDataDelete;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateDrop;
import org.apache.jena.sparql.modify.request.UpdateDropClear;
import org.apache.jena.sparql.modify.request.UpdateLoad;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.modify.request.UpdateMove;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the operations of SPARQL 1.1 Update in a transaction.
 *
 * @param matcher evaluates a WHERE clause on some data
 * @param canonical the spelling that the matcher gives a literal
 * @param dataset the dataset that the protocol gives for WHERE clauses, or the stored one
 */
public record Updater(
    Transaction transaction,
    Matcher matcher,
    UnaryOperator<Node> canonical,
    QueryDataset.Description dataset,
    DocumentReader reader,
    Work work) {
  /** Evaluates a pattern. */
  @FunctionalInterface
  public interface Matcher {
    Iterator<Binding> solutions(Op pattern, Snapshot data, QueryDataset.Description dataset);
  }

  public void run(UpdateRequest request) {
    for (Update update : request) {
      work.check();
      if (update instanceof UpdateDataInsert insert) {
        insert(instances(insert.getQuads(), null, List.of(BindingFactory.empty())));
      } else if (update instanceof UpdateDataDelete delete) {
        delete.getQuads().forEach(quad -> transaction.remove(name(quad), quad.asTriple()));
      } else if (update instanceof UpdateDeleteWhere delete) {
        modify(pattern(delete.getQuads()), null, dataset, delete.getQuads(), List.of());
      } else if (update instanceof UpdateModify modify) {
        modify(modify);
      } else if (update instanceof UpdateLoad load) {
        load(load);
      } else if (update instanceof UpdateDropClear clear) {
        clear(clear);
      } else if (update instanceof UpdateBinaryOp transfer) {
        transfer(transfer);
      } else {
        create((UpdateCreate) update);
      }
    }
  }

  public static Node name(Quad quad) {
    return quad.isDefaultGraph() ? Snapshot.DEFAULT : quad.getGraph();
  }

  private static Op pattern(List<Quad> quads) {
    return Multimaps.index(quads, Updater::name).asMap().entrySet().stream()
        .<Op>map(
            group -> {
              Op triples =
                  new OpBGP(
                      BasicPattern.wrap(group.getValue().stream().map(Quad::asTriple).toList()));
              return group.getKey().equals(Snapshot.DEFAULT)
                  ? triples
                  : new OpGraph(group.getKey(), triples);
            })
        .reduce(OpJoin::create)
        .orElse(OpTable.unit());
  }

  private void modify(UpdateModify update) {
    QueryDataset.Description own =
        QueryDataset.Description.of(
            update.getUsing().stream().map(Node::getURI).toList(),
            update.getUsingNamed().stream().map(Node::getURI).toList());
    if (!dataset.isEmpty() && (!own.isEmpty() || update.getWithIRI() != null)) {
      throw Failures.malformed(
          "malformed-request",
          "",
          "the dataset is given both by the protocol and by USING or WITH",
          "Leave one of them out.");
    }
    modify(
        Algebra.compile(update.getWherePattern()),
        update.getWithIRI(),
        own.isEmpty() ? dataset : own,
        update.getDeleteQuads(),
        update.getInsertQuads());
  }

  private void modify(
      Op pattern,
      @Nullable Node with,
      QueryDataset.Description using,
      List<Quad> delete,
      List<Quad> insert) {
    Snapshot data = transaction.preview();
    List<Binding> rows = new ArrayList<>();
    matcher
        .solutions(pattern, with == null || !using.isEmpty() ? data : data.withDefault(with), using)
        .forEachRemaining(
            row -> {
              rows.add(row);
              if ((long) rows.size() * (delete.size() + insert.size())
                  > work.limits().maxTriples()) {
                throw Failures.refused(
                    "max-triples",
                    "the update changes more than "
                        + Wording.count(work.limits().maxTriples(), "triple"),
                    "Split it, or raise --max-triples.");
              }
            });
    for (Quad quad : instances(delete, with, rows)) {
      // A regime that matches by value has given one spelling for all that are asserted.
      List<Triple> spellings =
          !quad.getObject().isLiteral()
              ? List.of(quad.asTriple())
              : transaction
                  .graph(name(quad))
                  .find(quad.getSubject(), quad.getPredicate(), Node.ANY)
                  .filterKeep(
                      triple ->
                          canonical
                              .apply(triple.getObject())
                              .equals(canonical.apply(quad.getObject())))
                  .toList();
      spellings.forEach(triple -> transaction.remove(name(quad), triple));
    }
    insert(instances(insert, with, rows));
  }

  private List<Quad> instances(List<Quad> template, @Nullable Node with, List<Binding> rows) {
    if (template.isEmpty()) {
      return List.of();
    }
    return Iter.iter(TemplateLib.template(template, with, rows.iterator()))
        .filter(
            quad -> {
              work.check();
              return Patterns.isRdf(quad.asTriple())
                  && (quad.getGraph().isURI() || quad.getGraph().isBlank());
            })
        .toList();
  }

  private void insert(List<Quad> quads) {
    quads.forEach(quad -> transaction.add(name(quad), quad.asTriple()));
  }

  private void load(UpdateLoad update) {
    try {
      List<Quad> quads =
          reader.quads(reader.fetcher().get(update.getSource(), Fetcher.RDF_TYPES, work), work);
      if (update.getDest() != null) {
        transaction.create(update.getDest());
      }
      quads.forEach(
          quad ->
              transaction.add(
                  update.getDest() != null ? update.getDest() : name(quad), quad.asTriple()));
    } catch (TacitException e) {
      work.check();
      if (!update.isSilent()) {
        throw e;
      }
      work.hint(
          new Problem(
              "silent-failure",
              e.problem().where(),
              "LOAD SILENT loaded nothing: " + e.problem().cause(),
              e.problem().remedy()));
    }
  }

  private void clear(UpdateDropClear update) {
    if (update.isOneGraph() && !isThere(update.getGraph(), update.isSilent())) {
      return;
    }
    List<Node> graphs =
        update.isOneGraph()
            ? List.of(update.getGraph())
            : update.isDefault()
                ? List.of(Snapshot.DEFAULT)
                : transaction.names().stream()
                    .filter(name -> update.isAll() || !name.equals(Snapshot.DEFAULT))
                    .toList();
    graphs.forEach(update instanceof UpdateDrop ? transaction::drop : transaction::clear);
  }

  private void transfer(UpdateBinaryOp update) {
    Node from = update.getSrc().isDefault() ? Snapshot.DEFAULT : update.getSrc().getGraph();
    Node to = update.getDest().isDefault() ? Snapshot.DEFAULT : update.getDest().getGraph();
    if (!isThere(from, update.isSilent()) || from.equals(to)) {
      return;
    }
    if (!(update instanceof UpdateAdd)) {
      transaction.clear(to);
    }
    transaction.create(to);
    transaction
        .graph(from)
        .find()
        .forEach(
            triple -> {
              work.check();
              transaction.add(to, triple);
            });
    if (update instanceof UpdateMove) {
      transaction.drop(from);
    }
  }

  private void create(UpdateCreate update) {
    if (transaction.exists(update.getGraph()) && !update.isSilent()) {
      throw Failures.refused(
          "graph-exists",
          "the graph <" + update.getGraph() + "> exists already",
          "Write CREATE SILENT to go on all the same.");
    }
    transaction.create(update.getGraph());
  }

  private boolean isThere(Node graph, boolean silent) {
    if (!transaction.exists(graph) && !silent) {
      throw Failures.refused(
          "unknown-graph",
          "the graph <" + graph + "> does not exist",
          "Add SILENT to go on all the same.");
    }
    return transaction.exists(graph);
  }
}
