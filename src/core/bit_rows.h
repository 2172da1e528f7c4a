#pragma once

#include <vector>

#include "core/bits.h"
#include "core/graph.h"

namespace bestshot {

// Each node's closed neighbourhood, which is the node and its neighbours, as a row of bits.
class BitRows {
 public:
  // Rows are padded to a multiple of `padding` words.
  explicit BitRows(const Graph& graph, std::size_t padding = 1)
      : words_((words_for(graph.size()) + padding - 1) / padding * padding),
        bits_(words_ * graph.size(), 0) {
    for (Node node = 0; node < graph.size(); ++node) {
      set_bit(&bits_[node * words_], node);
      for (const Node other : graph.neighbours(node)) set_bit(&bits_[node * words_], other);
    }
  }

  std::size_t words() const { return words_; }
  const Word* operator[](Node node) const { return bits_.data() + node * words_; }

 private:
  std::size_t words_;
  std::vector<Word> bits_;
};

}  // namespace bestshot
