#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace bestshot {

// Numbers the distinct fields of a file from 1, which is the empty field, so that R compares
// integers and makes each string once.
class Dictionary {
 public:
  Dictionary();

  int code(std::string_view field);

  std::size_t size() const { return numbers_.size(); }
  // These count from 0. NaN stands for no number. A decimal comma is read like a point.
  double number(std::size_t index) const { return numbers_[index]; }
  std::string_view text(std::size_t index) const {
    return std::string_view(letters_).substr(first_[index], first_[index + 1] - first_[index]);
  }
  // A small whole number with no sign and no leading zero has no text: its number says it all.
  bool is_plain(std::size_t index) const { return index > 0 && text(index).empty(); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    int code = 0;
  };

  int add(std::string_view text, double number);
  void grow();

  std::vector<double> numbers_;
  std::string letters_;
  std::vector<std::size_t> first_{0};
  std::vector<int> plain_codes_;
  std::vector<Slot> slots_;
  std::size_t filled_ = 0;
};

}  // namespace bestshot
