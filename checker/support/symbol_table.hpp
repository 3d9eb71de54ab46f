#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

// Numbers symbols in order of first occurrence. Clearing costs only what was numbered, so keep one and reuse it.
class SymbolTable {
 public:
  explicit SymbolTable(const Settings& settings) : length_(settings.length.size()), numbers_(settings.symbol_count()) {}

  [[gnu::always_inline]] std::uint32_t number(Symbol symbol) {
    std::uint32_t& entry = slot(symbol);
    if (entry == 0) {
      symbols_.push_back(symbol);
      entry = static_cast<std::uint32_t>(symbols_.size());
    }
    return entry - 1;
  }

  [[nodiscard]] const std::vector<Symbol>& symbols() const { return symbols_; }
  [[nodiscard]] std::size_t size() const { return symbols_.size(); }

  void clear() {
    for (const Symbol symbol : symbols_) slot(symbol) = 0;
    symbols_.clear();
  }

 private:
  std::uint32_t& slot(Symbol symbol) { return numbers_[symbol.message.index() * length_ + symbol.position.index()]; }

  std::size_t length_;
  std::vector<std::uint32_t> numbers_;  // from 1; 0 for a symbol not met
  std::vector<Symbol> symbols_;
};

}  // namespace pircheck
