#include "read/fields.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace bestshot {

namespace {

class Splitter {
 public:
  Splitter(std::string_view text, const Dialect& dialect, const Monitor& monitor)
      : text_(text), dialect_(dialect), spaced_(dialect.separator == ' '), monitor_(monitor) {}

  Fields run() {
    for (; at_ < text_.size(); ++at_, ++line_) {
      monitor_.check();
      at_ = after_blanks(at_);
      if (at_comment() &&
          !std::binary_search(dialect_.row_lines.begin(), dialect_.row_lines.end(), line_)) {
        skip_comment();
      } else {
        read_row();
      }
    }
    return std::move(fields_);
  }

 private:
  char letter(std::size_t at) const { return at < text_.size() ? text_[at] : '\n'; }
  bool is_blank(char c) const { return c == ' ' || (c == '\t' && dialect_.separator != '\t'); }
  bool ends_field(char c) const {
    return c == '\n' || c == dialect_.separator || (spaced_ && c == '\t');
  }
  std::size_t after_blanks(std::size_t at) const {
    while (is_blank(letter(at))) ++at;
    return at;
  }
  bool field_ends_at(std::size_t at) const {
    return ends_field(letter(spaced_ ? at : after_blanks(at)));
  }

  bool at_comment() const {
    if (!dialect_.comment_marks.empty())
      return dialect_.comment_marks.find(letter(at_)) != std::string::npos;
    if (letter(at_) == '`' && text_.substr(at_, 3) == "```") return true;
    std::size_t end = at_;
    while (letter(end) == '#' || letter(end) == '%') ++end;
    if (end == at_ && letter(end + 1) == '/') {
      while (letter(end) == '/') ++end;
    }
    return end > at_ && (letter(end) == ' ' || letter(end) == '\t' || letter(end) == '\n');
  }

  std::size_t line_end(std::size_t at) const {
    return std::min(text_.find('\n', at), text_.size());
  }

  void skip_comment() {
    const std::string_view comment = text_.substr(at_, line_end(at_) - at_);
    ++fields_.comments;
    if (!spaced_ && comment.find(dialect_.separator) != std::string_view::npos)
      fields_.separated_comments.push_back({line_, comment});
    at_ += comment.size();
  }

  void read_row() {
    std::vector<int>& codes = fields_.codes;
    const std::size_t first = codes.size();
    fields_.line.push_back(line_);
    while (letter(at_) != '\n') {
      monitor_.check();
      std::optional<std::string_view> field;
      if (dialect_.quotes && letter(at_) == '"') field = quoted_field();
      codes.push_back(fields_.dictionary.code(trim(field ? *field : bare_field())));
      if (letter(at_) != '\n') at_ = after_blanks(at_ + 1);
    }
    if (codes.size() > first) {
      const bool ends_in_separator = text_[at_ - 1] == dialect_.separator;
      usual_separators_ = codes.size() - first - (ends_in_separator ? 0 : 1);
    }
    while (codes.size() > first && codes.back() == 1) codes.pop_back();
    fields_.width.push_back(static_cast<int>(codes.size() - first));
  }

  std::string_view bare_field() {
    const std::size_t first = at_;
    while (!ends_field(letter(at_))) ++at_;
    return text_.substr(first, at_ - first);
  }

  // Reads the field that opens with a quotation mark. Gives nothing if the mark is plain text,
  // because it does not enclose the whole field, as in `"Big" Al`.
  std::optional<std::string_view> quoted_field() {
    unquoted_.clear();
    int breaks = 0;
    std::size_t end = at_ + 1;
    for (; end < text_.size() && !(spaced_ && text_[end] == '\n'); ++end) {
      const char c = text_[end];
      if (letter(end + 1) == '"' && (c == '"' || (c == '\\' && is_escaped(end + 1)))) {
        ++end;
      } else if (c == '"') {
        break;
      }
      breaks += c == '\n' ? 1 : 0;
      unquoted_.push_back(text_[end]);
    }
    const bool closed = letter(end) == '"';
    const bool tabbed = dialect_.separator == '\t';
    if (!closed || !field_ends_at(end + 1)) {
      if (!tabbed && (!closed || breaks > 0) && fields_.open_quote == 0) fields_.open_quote = line_;
      return std::nullopt;
    }
    const bool holds_tab = tabbed && unquoted_.find('\t') != std::string::npos;
    if (breaks > 0) {
      const bool swallows = joins_whole_rows(end) || holds_rows(breaks);
      if (tabbed && swallows) return std::nullopt;
      if ((swallows || holds_tab) && fields_.long_quote == 0) fields_.long_quote = line_;
    } else if (holds_tab && separators_on_this_line() == usual_separators_) {
      return std::nullopt;
    }
    line_ += breaks;
    at_ = spaced_ ? end + 1 : after_blanks(end + 1);
    return unquoted_;
  }

  // A mark after a backslash closes `"C:\"`, unless the line would be left with an odd one.
  bool is_escaped(std::size_t mark) const {
    if (!field_ends_at(mark + 1)) return true;
    const std::string_view rest = text_.substr(mark + 1, 1000);
    const std::string_view line = rest.substr(0, rest.find('\n'));
    return std::count(line.begin(), line.end(), '"') % 2 == 1;
  }

  std::size_t separators_on_line(std::size_t at) const {
    const std::size_t first = text_.rfind('\n', at) + 1;  // On the first line, this wraps to 0.
    const std::string_view line = text_.substr(first, line_end(at) - first);
    return static_cast<std::size_t>(std::count(line.begin(), line.end(), dialect_.separator));
  }

  // Counts once per line, however many of its fields ask.
  std::size_t separators_on_this_line() {
    if (std::exchange(counted_line_, line_) != line_) counted_ = separators_on_line(at_);
    return counted_;
  }

  // Whether the lines on which a quotation opens and closes are each a whole row by themselves.
  bool joins_whole_rows(std::size_t closing_mark) {
    const std::size_t own = separators_on_this_line();
    return own > 0 && own == usual_separators_.value_or(own) &&
           own == separators_on_line(closing_mark);
  }

  // Whether the later lines of the quotation hold enough separators to be rows.
  bool holds_rows(int breaks) const {
    const auto later = std::find(unquoted_.begin(), unquoted_.end(), '\n');
    const int per_row = fields_.width.empty() ? 1 : std::max(fields_.width.back() - 1, 1);
    return std::count(later, unquoted_.end(), dialect_.separator) / per_row >= breaks;
  }

  static std::string_view trim(std::string_view field) {
    const auto is_space = [](char c) { return c == ' ' || c == '\t' || c == '\n'; };
    while (!field.empty() && is_space(field.front())) field.remove_prefix(1);
    while (!field.empty() && is_space(field.back())) field.remove_suffix(1);
    return field;
  }

  std::string_view text_;
  const Dialect& dialect_;
  bool spaced_;
  const Monitor& monitor_;
  std::size_t at_ = 0;
  int line_ = 1;
  std::optional<std::size_t> usual_separators_;  // Those of the last row that was not empty.
  int counted_line_ = 0;
  std::size_t counted_ = 0;
  std::string unquoted_;
  Fields fields_;
};

}  // namespace

Fields split_fields(std::string_view text, const Dialect& dialect, const Monitor& monitor) {
  return Splitter(text, dialect, monitor).run();
}

}  // namespace bestshot
