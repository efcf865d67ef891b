package chat.parlor.jdbi.internal.search;

import chat.parlor.application.storage.SearchIndex.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row of {@code parlor_search_blocks}: a run of messages, and their terms as a tsvector. */
record Block(Entry first, Entry last, String terms) {
  /** A tsvector holds a megabyte, and a term with its position takes under 32 bytes of it. */
  private static final int MAX_TERMS = 30_000;

  /** One row for the entries, or several if their messages are very long. */
  static List<Block> of(List<Entry> entries) {
    var rows = new ArrayList<Block>();
    var positions = new HashMap<String, StringBuilder>(4_096);
    int start = 0;
    int count = 0;
    for (int i = 0; i < entries.size(); i++) {
      var terms = entries.get(i).terms();
      if (i > start && count + terms.size() > MAX_TERMS) {
        rows.add(new Block(entries.get(start), entries.get(i - 1), vector(positions)));
        positions.clear();
        start = i;
        count = 0;
      }
      count += terms.size();
      for (String term : terms) {
        var list = positions.computeIfAbsent(term, same -> new StringBuilder());
        list.append(list.isEmpty() ? ':' : ',').append(i - start + 1);
      }
    }
    rows.add(new Block(entries.get(start), entries.get(entries.size() - 1), vector(positions)));
    return rows;
  }

  private static String vector(Map<String, StringBuilder> positions) {
    var vector = new StringBuilder();
    positions.forEach((term, list) -> vector.append(term).append(list).append(' '));
    return vector.toString();
  }
}
