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
      if (at_comment()) {
        ++fields_.comments;
        at_ = std::min(text_.find('\n', at_), text_.size());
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
    while (codes.size() > first && codes.back() == 1) codes.pop_back();
    fields_.width.push_back(static_cast<int>(codes.size() - first));
  }

  std::string_view bare_field() {
    const std::size_t first = at_;
    while (!ends_field(letter(at_))) ++at_;
    return text_.substr(first, at_ - first);
  }

  // Nothing if the mark does not enclose the whole field, as in `"Big" Al`.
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
    if (!closed || !field_ends_at(end + 1)) {
      if ((!closed || breaks > 0) && fields_.open_quote == 0) fields_.open_quote = line_;
      return std::nullopt;
    }
    if (breaks > 0 && fields_.long_quote == 0 && holds_rows(breaks)) fields_.long_quote = line_;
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
  std::string unquoted_;
  Fields fields_;
};

}  // namespace

Fields split_fields(std::string_view text, const Dialect& dialect, const Monitor& monitor) {
  return Splitter(text, dialect, monitor).run();
}

}  // namespace bestshot
