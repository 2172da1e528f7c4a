#pragma once

namespace bestshot {

// Who makes mistakes.
struct Erring {
  bool includes(bool contributes) const { return contributes ? contributors : free_riders; }

  bool contributors = true, free_riders = true;
};

}  // namespace bestshot
