// The parts of a case that are merged without the table saying that they are one query.
#pragma once

#include "read/tables/scopes.hpp"

namespace pircheck::tables {

// The same for the squares of one want, outcome and probability.
std::string case_key(const Governed& square);

// Whether a case's want is written again for one database, as in a column that repeats it in each row.
bool repeats_wants(const std::vector<Governed>& squares);

// The same for the squares that would be one outcome, if each row were.
std::string row_key(const Governed& square, const Plan& plan, bool repeated_wants);

class Division {
 public:
  enum class Rows { plain, doubted, told };
  Division(const std::vector<Governed>& squares, const Plan& plan, Rows rows);

  [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
  [[nodiscard]] const std::vector<PartId>& parts_of(const Governed& square) const { return parts_of_.at(&square); }
  [[nodiscard]] const std::set<std::string>& doubted_labels() const { return doubted_labels_; }

 private:
  // `squares` are those of one case, and of one round in it.
  void divide(const std::vector<const Governed*>& squares, std::size_t case_size);
  void add(const Governed& square, const std::string& key, Part part);

  const Plan& plan_;
  Rows rows_;
  bool repeated_wants_;
  std::vector<Part> parts_;
  std::map<std::string, PartId> ids_;
  std::map<const Governed*, std::vector<PartId>> parts_of_;
  std::set<std::string> doubted_labels_;
};

}  // namespace pircheck::tables
