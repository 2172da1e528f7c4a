#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/runner.h"
#include "read/dictionary.h"

namespace bestshot {

struct Dialect {
  char separator;  // A space stands for any run of blanks.
  bool quotes;
  // The characters that begin a comment line. With none, a comment begins with #, % or // that
  // stands alone, because a mark that is stuck to a word may begin a name.
  std::string comment_marks;
  std::vector<int> row_lines;  // Sorted lines that are rows although they begin like comments.
};

// A comment that holds the separator, and so might be a row whose first field begins with a mark.
struct SeparatedComment {
  int line;
  std::string_view text;
};

// A text as rows of trimmed fields. An empty line is a row of width 0, and a comment is no row.
struct Fields {
  Dictionary dictionary;
  std::vector<int> codes;        // Row after row, with no empty fields at the end of a row.
  std::vector<int> width, line;  // Per row.
  int comments = 0;
  std::vector<SeparatedComment> separated_comments;  // None if columns are split at blanks.
  // The first line with a quotation mark that never closes, and the first with one that closes only
  // after lines that look like rows; or 0.
  int open_quote = 0, long_quote = 0;
};

// Tab-separated files are often written with no quoting at all, so there a quotation mark is plain
// text if it never closes, or if it would swallow other fields or rows.
Fields split_fields(std::string_view text, const Dialect& dialect, const Monitor& monitor);

}  // namespace bestshot
