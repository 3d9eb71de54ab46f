// Parses a query: sums of symbols with coefficients that are polynomials in the random elements.
#pragma once

#include "read/draft/names.hpp"
#include "read/draft/question.hpp"

namespace pircheck {

// How the rows are written.
struct RowStyle {
  bool in_table = false;
  MessageIndex message_index = MessageIndex::first;
  std::optional<IndexZero> index_zero;
};

class RowParser {
 public:
  // The scheme's names and field are set. Its length is 0 if it is to be inferred.
  RowParser(const Source& source, Scheme& scheme, RowStyle style)
      : source_(source), scheme_(scheme), style_(style), names_(scheme, style.message_index) {}

  // Appends the rows.
  void parse_rows(const Fragment& text);

  // A sum without symbols.
  Coefficient parse_coefficient(const Fragment& text);

  // For the rows that follow: symbols of these messages past the dimension are those of an MDS code.
  void set_codes(std::map<MessageId, std::size_t> dimensions);
  // Returns the rows. A bare name is a whole message there, and is given the position `whole`.
  FlatRows<Term> parse_stored(const Fragment& text);
  static constexpr Position whole{UINT32_MAX};

  // The first row in which the field changed a sign or a coefficient.
  [[nodiscard]] std::optional<RowId> first_reduced() const { return first_reduced_; }
  // The first coefficient that is not an element of the field.
  [[nodiscard]] std::optional<Offset> first_large_number() const { return first_large_number_; }

  // Sets the length to the largest position met, unless it was declared.
  void finish();

 private:
  struct Summand {
    std::optional<Symbol> symbol;
    Element coefficient = 1;
    Monomial monomial;
    std::size_t at = 0;
    bool dummy = false;
  };

  // Each of these leaves its summands on the stack.
  void parse_sum(std::size_t depth);
  void parse_product(std::size_t depth);
  void parse_factor(std::size_t depth);
  void parse_name();
  void push_codeword(Symbol symbol, std::size_t start);
  void parse_power(std::size_t first);
  Element parse_number();
  void multiply(std::size_t left, std::size_t right);
  void add_row(std::size_t start);
  void note_origin(std::size_t start, bool had_dummy);
  Coefficient intern(Polynomial polynomial);

  [[nodiscard]] char peek() const { return (*text_)[at_]; }
  void skip(std::string_view blanks) { at_ = text_->skip(at_, blanks); }
  void skip_blanks(std::size_t depth) {
    while (peek() == ' ' || (depth > 0 && peek() == '\n')) ++at_;
  }
  [[noreturn]] void fail(std::size_t at, std::string_view cause, std::string_view mend) const;
  [[noreturn]] void fail_bare(Offset offset) const;

  const Source& source_;
  Scheme& scheme_;
  RowStyle style_;
  Names names_;
  const Fragment* text_ = nullptr;
  std::size_t at_ = 0;
  std::vector<Summand> stack_;
  std::map<Polynomial, std::size_t> polynomials_;
  std::size_t multiplied_ = 0;  // summands that products have made
  std::size_t longest_ = 1;
  std::optional<Offset> first_bare_;
  std::map<MessageId, std::size_t> dimensions_;
  std::size_t coded_ = 0;  // terms that the codes have made
  bool encoded_ = false;   // in this row
  bool storing_ = false;
  bool reduced_ = false;  // in this row
  std::optional<RowId> first_reduced_;
  std::optional<Offset> first_large_number_;
};

}  // namespace pircheck
