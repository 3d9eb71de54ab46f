#pragma once

#include "scheme/model/scheme.hpp"

namespace pircheck {

// Numbers symbols in order of first occurrence. Clearing costs only what was numbered, so keep one and reuse it.
class SymbolTable {
 public:
  explicit SymbolTable(const Settings& settings)
      : messages_(settings.messages.size()),
        length_(settings.length.size() * settings.stripe()),
        numbers_(messages_ * length_ + settings.noise_names.size()) {}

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
  std::uint32_t& slot(Symbol symbol) {
    const std::size_t message = symbol.message.index();
    return numbers_[message < messages_ ? message * length_ + symbol.position.index()
                                        : messages_ * (length_ - 1) + message];
  }

  std::size_t messages_;
  std::size_t length_;
  std::vector<std::uint32_t> numbers_;  // from 1; 0 for a symbol not met
  std::vector<Symbol> symbols_;
};

}  // namespace pircheck
