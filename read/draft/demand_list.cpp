#include "read/draft/demand_list.hpp"

#include <fmt/format.h>

#include <set>

#include "base/words.hpp"
#include "scheme/model/demands.hpp"

namespace pircheck {

namespace {

class DemandLister {
 public:
  DemandLister(const Source& source, const Draft& draft, const Declarations& declared, const WantReader& reader,
               Problem& problem)
      : source_(source), draft_(draft), declared_(declared), problem_(problem) {
    for (const DraftCase& entry : draft.cases) blocks_.push_back(reader.demand_of(entry.want));
    std::set<Demand> seen;
    for (const Fragment& text : declared.listed_wants) {
      listed_.push_back(reader.demand_of(want_in(source, text)));
      if (!seen.insert(listed_.back()).second)
        source.fail(text.origin(), "this want is listed twice", "keep one of the two");
    }
  }

  std::vector<DemandId> run() {
    const bool lists_known =
        std::ranges::any_of(listed_, [](const Demand& demand) { return demand.known_count() > 0; });
    if (lists_known && declared_.known)
      source_.fail(declared_.given.at("knowing"), "'wants' already says what is known", "keep one of the two");
    lists_known ? set_demands(problem_, listed_) : derive();
    std::vector<DemandId> ids;
    for (const CaseId id : Count<CaseId>(blocks_.size())) {
      const auto found = id_of(problem_, blocks_[id.index()]);
      if (!found)
        source_.fail(place_of(id),
                     fmt::format("'wants' on {} does not list {}", source_.where(declared_.given.at("wants")),
                                 problem_.name(blocks_[id.index()])),
                     "add it there, or take this block out");
      ids.push_back(*found);
    }
    return ids;
  }

 private:
  [[nodiscard]] Offset place_of(CaseId id) const { return draft_.cases[id.index()].want.text.origin(); }

  // The number on the line with this keyword, or else the first block's. All blocks must have it.
  MessageCount common_count(const std::string& keyword, std::optional<MessageCount> declared,
                            std::size_t (Demand::*count)() const) const {
    const bool of_wanted = keyword == "wants";
    const MessageCount common =
        declared.value_or(MessageCount(blocks_.empty() ? (of_wanted ? 1 : 0) : (blocks_[0].*count)()));
    for (const CaseId id : Count<CaseId>(blocks_.size())) {
      const std::size_t own = (blocks_[id.index()].*count)();
      if (own == common.size()) continue;
      source_.fail(
          place_of(id),
          fmt::format("this {0} {1}, but {2} {0} {3}", of_wanted ? "wants" : "knows", counted(own, "message"),
                      source_.where(declared ? declared_.given.at(keyword) : place_of(CaseId(0))), common.size()),
          fmt::format("make them equally many, or list all, as in '{}'",
                      draft_.setting(of_wanted ? "wants {a} {a,b}" : "wants {a knowing b} {b}")));
    }
    return common;
  }

  void require_room(std::size_t wanted, MessageCount known) const {
    if (wanted + known.size() <= problem_.messages.size()) return;
    source_.fail(declared_.given.at(declared_.known ? "knowing" : "wants"),
                 fmt::format("{} cannot be wanted and {} more known, of {}", counted(wanted, "message"), known.size(),
                             problem_.messages.size()),
                 "lower the number, or raise 'messages'");
  }

  void derive() {
    const bool knows_sums =
        std::ranges::any_of(blocks_, [](const Demand& demand) { return !demand.known_sums.empty(); });
    const MessageCount known = knows_sums && !declared_.known
                                   ? MessageCount()
                                   : common_count("knowing", declared_.known, &Demand::known_count);
    std::vector<Demand> wants = listed_;
    if (listed_.empty()) {
      refuse_wanted_sums();
      const MessageCount wanted = common_count("wants", declared_.wanted, &Demand::wanted_count);
      require_room(wanted.size(), known);
      problem_.demands = all_demands(problem_, wanted, knows_sums ? MessageCount() : known);
      if (!knows_sums) return;
      for (const DemandId id : problem_.demand_ids()) wants.push_back(problem_.demand(id));
    }
    set_demands(problem_, knows_sums ? with_blocks(wants) : with_known(wants, known));
  }

  void refuse_wanted_sums() const {
    for (const CaseId id : Count<CaseId>(blocks_.size())) {
      if (blocks_[id.index()].wanted_sums.empty()) continue;
      source_.fail(place_of(id), "a sum is wanted, and no line lists what may be wanted",
                   fmt::format("list all wants, as in '{}'", draft_.setting("wants {a} {b} {a+b}")));
    }
  }

  [[nodiscard]] std::vector<Demand> with_known(const std::vector<Demand>& wants, MessageCount known) const {
    for (const Demand& want : wants) require_room(want.wanted_count(), known);
    return with_known_sets(problem_, wants, known);
  }

  // A want without blocks stays as it is, and will be missed.
  [[nodiscard]] std::vector<Demand> with_blocks(const std::vector<Demand>& wants) const {
    std::map<Demand, std::set<Demand>> by_want;
    for (const Demand& block : blocks_) by_want[block.without_known()].insert(block);
    std::vector<Demand> demands;
    for (const Demand& want : wants) {
      const std::set<Demand>& own = by_want.try_emplace(want, std::set{want}).first->second;
      demands.insert(demands.end(), own.begin(), own.end());
    }
    return demands;
  }

  const Source& source_;
  const Draft& draft_;
  const Declarations& declared_;
  Problem& problem_;
  std::vector<Demand> blocks_;
  std::vector<Demand> listed_;
};

}  // namespace

std::vector<DemandId> read_demands(const Source& source, const Draft& draft, const Declarations& declared,
                                   const WantReader& reader, Problem& problem) {
  return DemandLister(source, draft, declared, reader, problem).run();
}

}  // namespace pircheck
