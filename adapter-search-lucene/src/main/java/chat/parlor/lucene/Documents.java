package chat.parlor.lucene;

import chat.parlor.application.storage.SearchIndex.Entry;
import chat.parlor.application.storage.SearchIndex.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * The two kinds of document: one for each message, and one for each conversation's progress. Both
 * are saved in the same commit, so they always agree.
 */
final class Documents {
  static final String TERMS = "terms";
  static final String CONVERSATION = "conversation";
  static final String NUMBER = "number";
  static final String SEQ = "seq";

  /** A term for each message would double the cost of the terms, so 256 neighbours share one. */
  private static final String NEIGHBOURS = "neighbours";

  private static final String PROGRESS = "progress";
  private static final String REV = "rev";

  private Documents() {}

  static Query ofMessage(long conversation, long seq) {
    return new BooleanQuery.Builder()
        .add(new TermQuery(new Term(NEIGHBOURS, neighbours(conversation, seq))), Occur.FILTER)
        .add(NumericDocValuesField.newSlowExactQuery(SEQ, seq), Occur.FILTER)
        .build();
  }

  static Term ofProgress(long conversation) {
    return new Term(PROGRESS, Long.toString(conversation));
  }

  static Term ofConversation(long conversation) {
    return new Term(CONVERSATION, Long.toString(conversation));
  }

  static List<IndexableField> message(long conversation, Entry entry, Terms terms) {
    var fields = common(conversation, entry.seq());
    fields.add(new NumericDocValuesField(NUMBER, entry.number()));
    fields.add(new StringField(NEIGHBOURS, neighbours(conversation, entry.seq()), Field.Store.NO));
    fields.add(terms.field(entry.terms()));
    return fields;
  }

  static List<IndexableField> progress(long conversation, Progress progress) {
    var fields = common(conversation, progress.seq());
    fields.add(new StringField(PROGRESS, Long.toString(conversation), Field.Store.NO));
    fields.add(new NumericDocValuesField(REV, progress.rev()));
    return fields;
  }

  static Map<Long, Progress> readProgress(IndexReader reader) throws IOException {
    var found = new HashMap<Long, Progress>();
    for (var leaf : reader.leaves()) {
      var live = leaf.reader().getLiveDocs();
      var revs = DocValues.getNumeric(leaf.reader(), REV);
      var seqs = DocValues.getNumeric(leaf.reader(), SEQ);
      var conversations = DocValues.getNumeric(leaf.reader(), CONVERSATION);
      for (int doc = revs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = revs.nextDoc()) {
        if ((live == null || live.get(doc))
            && seqs.advanceExact(doc)
            && conversations.advanceExact(doc)) {
          found.put(conversations.longValue(), new Progress(revs.longValue(), seqs.longValue()));
        }
      }
    }
    return found;
  }

  private static String neighbours(long conversation, long seq) {
    return conversation + ":" + seq / 256;
  }

  private static List<IndexableField> common(long conversation, long seq) {
    var fields = new ArrayList<IndexableField>();
    fields.add(new StringField(CONVERSATION, Long.toString(conversation), Field.Store.NO));
    fields.add(new NumericDocValuesField(CONVERSATION, conversation));
    fields.add(new NumericDocValuesField(SEQ, seq));
    return fields;
  }
}
