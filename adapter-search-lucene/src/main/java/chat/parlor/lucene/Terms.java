package chat.parlor.lucene;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;

/** Hands Lucene one message's terms after another's, as they are. */
final class Terms extends TokenStream {
  /** Only which documents have a term: no counts, positions or lengths. */
  private final FieldType type = type();

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private Iterator<String> rest = Collections.emptyIterator();

  /** The field is good until the next call. */
  Field field(List<String> terms) {
    rest = terms.iterator();
    return new Field(Documents.TERMS, this, type);
  }

  @Override
  public boolean incrementToken() {
    if (!rest.hasNext()) return false;
    clearAttributes();
    term.append(rest.next());
    return true;
  }

  private static FieldType type() {
    var type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS);
    type.setOmitNorms(true);
    type.freeze();
    return type;
  }
}
