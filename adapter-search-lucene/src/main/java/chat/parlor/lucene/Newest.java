package chat.parlor.lucene;

import chat.parlor.application.storage.SearchIndex.Candidate;
import chat.parlor.application.storage.Span;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** One search: keeps the highest-numbered matches that are in scope. */
final class Newest {
  private static final int STRETCH = 4_096;
  private static final Comparator<Candidate> OLDEST_FIRST =
      Comparator.comparingLong(Candidate::newest);

  private final Map<Long, Span> scope = new HashMap<>();
  private final long before;
  private final int limit;
  private final PriorityQueue<Candidate> kept = new PriorityQueue<>(OLDEST_FIRST);

  Newest(Collection<Span> scope, long before, int limit) {
    scope.forEach(span -> this.scope.put(span.conversation(), span));
    this.before = before;
    this.limit = limit;
  }

  List<Candidate> find(IndexSearcher searcher, List<String> prefixes) throws IOException {
    var all = new BooleanQuery.Builder();
    for (String prefix : prefixes) {
      all.add(new PrefixQuery(new Term(Documents.TERMS, prefix)), Occur.FILTER);
    }
    if (scope.size() == 1) {
      long only = scope.keySet().iterator().next();
      all.add(new TermQuery(Documents.ofConversation(only)), Occur.FILTER);
    }
    var weight =
        searcher.createWeight(searcher.rewrite(all.build()), ScoreMode.COMPLETE_NO_SCORES, 1);
    var leaves = searcher.getIndexReader().leaves();
    // Later documents are mostly of newer messages, after which one look rules most others out.
    for (int i = leaves.size() - 1; i >= 0; i--) {
      var scorer = weight.scorer(leaves.get(i));
      if (scorer != null) collect(leaves.get(i).reader(), scorer.iterator());
    }
    return kept.stream().sorted(OLDEST_FIRST.reversed()).toList();
  }

  /** Doc values can only be read forwards, so this goes backwards by stretches. */
  private void collect(LeafReader leaf, DocIdSetIterator matches) throws IOException {
    var docs = new FixedBitSet(leaf.maxDoc());
    docs.or(matches);
    for (int end = leaf.maxDoc(); end > 0; end -= STRETCH) {
      collect(leaf, new BitSetIterator(docs, 0), Math.max(0, end - STRETCH), end);
    }
  }

  private void collect(LeafReader leaf, DocIdSetIterator docs, int start, int end)
      throws IOException {
    if (docs.advance(start) >= end) return;
    var live = leaf.getLiveDocs();
    var numbers = DocValues.getNumeric(leaf, Documents.NUMBER);
    var conversations = DocValues.getNumeric(leaf, Documents.CONVERSATION);
    var seqs = DocValues.getNumeric(leaf, Documents.SEQ);
    for (int doc = docs.docID(); doc < end; doc = docs.nextDoc()) {
      if ((live == null || live.get(doc))
          && numbers.advanceExact(doc)
          && isWanted(numbers.longValue())
          && conversations.advanceExact(doc)
          && seqs.advanceExact(doc)) {
        offer(conversations.longValue(), seqs.longValue(), numbers.longValue());
      }
    }
  }

  private boolean isWanted(long number) {
    return number < before && (kept.size() < limit || number > kept.element().newest());
  }

  private void offer(long conversation, long seq, long number) {
    var span = scope.get(conversation);
    if (span == null || seq < span.firstSeq() || seq > span.lastSeq()) return;
    kept.add(new Candidate(new Span(conversation, seq, seq), number));
    if (kept.size() > limit) kept.remove();
  }
}
