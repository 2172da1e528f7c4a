#include <cmath>
#include <string>

#include "bridge.h"
#include "read/fields.h"

using namespace bestshot;
using Rcpp::Named;

namespace {

SEXP dictionary_text(const Dictionary& dictionary) {
  return Rcpp::unwindProtect([&] {
    SEXP text = PROTECT(Rf_allocVector(STRSXP, static_cast<R_xlen_t>(dictionary.size())));
    for (std::size_t index = 0; index < dictionary.size(); ++index) {
      if (index % 65536 == 65535) R_CheckUserInterrupt();
      const std::string_view word = dictionary.text(index);
      SET_STRING_ELT(text, static_cast<R_xlen_t>(index),
                     dictionary.is_plain(index)
                         ? NA_STRING
                         : Rf_mkCharLenCE(word.data(), static_cast<int>(word.size()), CE_UTF8));
    }
    UNPROTECT(1);
    return text;
  });
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List split_fields_cpp(const Rcpp::CharacterVector& text, const std::string& separator,
                            bool quotes, const std::string& comment_marks,
                            const std::vector<int>& row_lines) {
  const std::string_view view = CHAR(STRING_ELT(text, 0));
  const Dialect dialect{separator[0], quotes, comment_marks, row_lines};
  Fields fields;
  run_engine(R_NilValue, [&](Monitor& monitor) { fields = split_fields(view, dialect, monitor); });
  const Rcpp::CharacterVector words(dictionary_text(fields.dictionary));
  Rcpp::NumericVector numbers(fields.dictionary.size());
  for (R_xlen_t index = 0; index < numbers.size(); ++index) {
    const double number = fields.dictionary.number(static_cast<std::size_t>(index));
    numbers[index] = std::isnan(number) ? NA_REAL : number;
  }
  std::string separated;
  for (const SeparatedComment& comment : fields.separated_comments)
    separated.append(comment.text).push_back('\n');
  return Rcpp::List::create(
      Named("text") = words, Named("number") = numbers, Named("codes") = fields.codes,
      Named("width") = fields.width, Named("line") = fields.line,
      Named("comments") = fields.comments,
      Named("separated_text") = Rcpp::String(separated, CE_UTF8),
      Named("separated_line") = column(fields.separated_comments, &SeparatedComment::line),
      Named("open_quote") = fields.open_quote, Named("long_quote") = fields.long_quote);
}

// The first bytes of a longer string in UTF-8, up to the end of a character.
// [[Rcpp::export(rng = false)]]
Rcpp::String text_opening_cpp(const Rcpp::CharacterVector& text, int bytes) {
  const char* const letters = CHAR(STRING_ELT(text, 0));
  while (bytes > 0 && (static_cast<unsigned char>(letters[bytes]) & 0xc0U) == 0x80U) --bytes;
  return {std::string(letters, static_cast<std::size_t>(bytes)), CE_UTF8};
}

// The links of a network with no loops or repeats, sorted. For arcs, it also counts the links that
// were given in both directions, and says of each arc whether it is returned.
// [[Rcpp::export(rng = false)]]
Rcpp::List simple_links_cpp(const Rcpp::List& network, bool arcs) {
  const NetworkInput input(network);
  std::vector<Link> links;
  double mutual = 0;
  Flags returned;
  run_engine(R_NilValue, [&](Monitor& monitor) {
    const std::vector<Link> given = input.links();
    const Graph graph(input.size(), given, monitor);
    links.reserve(graph.links());
    for (Node node = 0; node < graph.size(); ++node) {
      for (const Node other : graph.neighbours(node)) {
        if (node < other) links.push_back({node, other});
      }
    }
    if (!arcs) return;
    Flags seen(2 * graph.links(), 0);
    for (const Link arc : given) {
      monitor.check();
      if (arc.from != arc.to) seen[graph.place(arc.from, arc.to)] = 1;
    }
    mutual = static_cast<double>(std::count(seen.begin(), seen.end(), 1)) -
             static_cast<double>(links.size());
    returned.reserve(given.size());
    for (const Link arc : given) {
      monitor.check();
      returned.push_back(arc.from == arc.to ? 0 : seen[graph.place(arc.to, arc.from)]);
    }
  });
  const Rcpp::IntegerMatrix edges(as_link_matrix(links));
  const Rcpp::LogicalVector flags(returned.begin(), returned.end());
  return Rcpp::List::create(Named("edges") = edges, Named("mutual") = mutual,
                            Named("returned") = flags);
}
