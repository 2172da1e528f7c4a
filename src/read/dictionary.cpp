#include "read/dictionary.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>

namespace bestshot {

namespace {

constexpr std::size_t kPlainDigits = 7;  // Their codes are looked up in an array: 40 MB at most.

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

double as_number(std::string_view field) {
  std::size_t at = 0;
  const auto take = [&](char one, char other) {
    const bool found = at < field.size() && (field[at] == one || field[at] == other);
    at += found ? 1 : 0;
    return found;
  };
  const auto digits = [&] {
    const std::size_t before = at;
    while (at < field.size() && is_digit(field[at])) ++at;
    return at - before;
  };
  take('-', '+');
  std::size_t count = digits();
  if (take('.', ',')) count += digits();
  if (count == 0) return NAN;
  if (take('e', 'E')) {
    take('-', '+');
    if (digits() == 0) return NAN;
  }
  if (at < field.size()) return NAN;
  std::string copy(field);
  std::replace(copy.begin(), copy.end(), ',', '.');
  return std::strtod(copy.c_str(), nullptr);
}

}  // namespace

Dictionary::Dictionary() : slots_(1024) { add("", NAN); }

int Dictionary::code(std::string_view field) {
  if (field.empty()) return 1;
  if (field.size() <= kPlainDigits && (field[0] != '0' || field.size() == 1) &&
      std::all_of(field.begin(), field.end(), is_digit)) {
    std::size_t value = 0;
    for (const char digit : field) value = 10 * value + static_cast<std::size_t>(digit - '0');
    if (value >= plain_codes_.size()) plain_codes_.resize(value + value / 4 + 1);
    if (plain_codes_[value] == 0) plain_codes_[value] = add("", static_cast<double>(value));
    return plain_codes_[value];
  }
  if (2 * filled_ > slots_.size()) grow();
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(field));
  for (std::size_t at = hash;; ++at) {
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.code == 0) {
      slot = {hash, add(field, as_number(field))};
      ++filled_;
    }
    if (slot.hash == hash && text(static_cast<std::size_t>(slot.code - 1)) == field)
      return slot.code;
  }
}

int Dictionary::add(std::string_view text, double number) {
  letters_.append(text);
  first_.push_back(letters_.size());
  numbers_.push_back(number);
  return static_cast<int>(numbers_.size());
}

void Dictionary::grow() {
  std::vector<Slot> old(2 * slots_.size());
  old.swap(slots_);
  for (const Slot slot : old) {
    if (slot.code == 0) continue;
    std::size_t at = slot.hash;
    while (slots_[at & (slots_.size() - 1)].code != 0) ++at;
    slots_[at & (slots_.size() - 1)] = slot;
  }
}

}  // namespace bestshot
