#include <fmt/core.h>

#include "base/words.hpp"
#include "checker/hints.hpp"
#include "checker/support/parallel.hpp"
#include "cli/cluster/long_walk.hpp"
#include "cli/commands/commands.hpp"
#include "cli/io/output_checks.hpp"
#include "cli/io/output_file.hpp"
#include "cli/report/html.hpp"
#include "cli/report/json.hpp"
#include "cli/report/junit.hpp"
#include "cli/report/rendering.hpp"
#include "proofs/write/write_certificate.hpp"

namespace pircheck::cli {

namespace {

struct Contents {
  std::vector<Subject> subjects;
  Omissions omissions;
  std::vector<Path> opened;
};

// Reads all files first, so that one run reports every bad one.
Contents read_files(const Arguments& arguments) {
  refuse_sizes_with_files(arguments);
  Contents contents;
  std::vector<std::string> errors;
  for (const Path& path : arguments.files) {
    try {
      Manuscript manuscript = read_manuscript(Source::from_file(path), arguments.reading);
      contents.omissions.add(manuscript);
      contents.opened.insert(contents.opened.end(), manuscript.files.begin(), manuscript.files.end());
      for (Reading& reading : manuscript.schemes) {
        std::string name = manuscript.has_several ? reading.lines.value().str() : manuscript.files[0];
        contents.subjects.push_back({std::move(name), std::move(reading), true});
      }
    } catch (const InputError& error) {
      errors.emplace_back(error.what());
    }
  }
  if (!errors.empty()) throw InputError(join(errors, "\npircheck: "));
  return contents;
}

std::vector<Path> reports_of(const Arguments& arguments) {
  return {arguments.junit, arguments.html, arguments.certificate, arguments.checkpoint};
}

// The built-in scheme at each size. Every size is checked against the limits before any is built.
class Sweep {
 public:
  explicit Sweep(const Arguments& arguments)
      : arguments_(arguments), construction_(construction_of(arguments)), checks_(arguments.options.checks) {
    if (!arguments.checks_named && construction_.claims_lemmas) checks_.insert({Check::structure, Check::elimination});
    for (const Size size : sizes_of(arguments, "'pircheck verify -N 2..3 -K 2..3' or 'pircheck verify scheme.pir'")) {
      settings_.push_back(settings_of(construction_, size.databases, size.messages, arguments.reading.overrides));
    }
    table_.emplace(settings_, checks_);
  }

  [[nodiscard]] std::size_t size() const { return settings_.size(); }
  [[nodiscard]] const std::set<Check>& checks() const { return checks_; }
  [[nodiscard]] std::string heading() const { return table_->heading(); }

  [[nodiscard]] Rendering check(std::size_t index, Options options) const {
    const Settings& settings = settings_.at(index);
    options.checks = checks_;
    Subject subject{std::string(construction_.name), {Scheme(settings)}, false};
    Verification verification;
    try {
      subject.reading.scheme =
          build(construction_, settings.databases, settings.messages, arguments_.reading.overrides, options.deadline);
      verification = verify(subject.scheme(), options);
    } catch (const Undecided&) {
      verification = not_started(settings, checks_);
    }
    Rendering rendering = render(subject, verification, arguments_);
    rendering.table_line = table_->line(settings, verification);
    return rendering;
  }

  // The same as a job for any rank, which holds the index.
  [[nodiscard]] Message do_job(const Message& job) const {
    return check(parse_count(job.at(0)).value(), arguments_.options).pack();
  }

 private:
  const Arguments& arguments_;
  const Construction& construction_;
  std::set<Check> checks_;
  std::vector<Settings> settings_;
  std::optional<SweepTable> table_;
};

class Report {
 public:
  enum class Style { full, table };
  Report(const Arguments& arguments, std::size_t count, Style style)
      : arguments_(arguments), count_(count), style_(style) {
    progress_.reach(0);
  }

  void add(Rendering rendering) {
    if (!arguments_.json)
      print(style_ == Style::table ? rendering.table_line : rendering.text + (count_ > 1 ? "\n" : ""));
    flush_output();
    renderings_.push_back(std::move(rendering));
    progress_.reach(static_cast<double>(renderings_.size()) / static_cast<double>(count_));
  }

  Verdict finish(const std::set<Check>& judged, const Omissions& omissions = {}) {
    ensure(renderings_.size() == count_, "a scheme was not checked");
    std::vector<Verdict> verdicts(count_);
    std::ranges::transform(renderings_, verdicts.begin(), &Rendering::verdict);
    const Rendering& worst_one = *std::ranges::max_element(renderings_, {}, &Rendering::verdict);
    const Description notes = describe(omissions);
    const Verdict verdict = worst(worst_one.verdict, notes.verdict);
    for (const Omission& unread : omissions.unread) tell(unread.reason);
    if (arguments_.json) {
      print(verify_json(verdict, all(&Rendering::json), omissions));
    } else if (count_ > 1 || !omissions.unread.empty()) {
      if (style_ == Style::table && verdict != Verdict::pass) print("\n" + worst_one.text + "\n");
      if (!omissions.empty()) print((count_ > 1 ? "" : "\n") + full_text(notes) + "\n");
      print(closing_line(verdicts, judged, omissions.unread.size()));
    }
    std::vector<std::string> suites = all(&Rendering::junit);
    std::vector<std::string> sections = all(&Rendering::html);
    if (!omissions.unread.empty()) suites.push_back(junit_suite(notes));
    if (!omissions.empty()) sections.push_back(html_section(notes));
    write_whole(arguments_.junit, junit_document(suites));
    write_whole(arguments_.html, html_document(verdict, count_, sections));
    if (!arguments_.certificate.empty()) write_certificate(verdict);
    return verdict;
  }

 private:
  // The parts that are there.
  std::vector<std::string> all(std::string Rendering::*part) {
    std::vector<std::string> parts;
    for (Rendering& rendering : renderings_) {
      if (!(rendering.*part).empty()) parts.push_back(std::move(rendering.*part));
    }
    return parts;
  }

  void write_certificate(Verdict verdict) {
    if (verdict != Verdict::pass) return tell("no certificate was written: only a run that passes has one");
    const std::vector<std::string> gaps = all(&Rendering::not_certified);
    for (const std::string& gap : std::set(gaps.begin(), gaps.end())) tell(gap);
    const std::vector<std::string> proofs = all(&Rendering::proof);
    if (proofs.empty()) return tell("no certificate was written");
    write_whole(arguments_.certificate, certificate_json(proofs));
  }

  const Arguments& arguments_;
  std::size_t count_;
  Style style_;
  std::vector<Rendering> renderings_;
  Progress progress_{"checking", Progress::Off::silent};
};

Exit verify_files(const Arguments& arguments, const Options& options) {
  const auto [subjects, omissions, opened] = read_files(arguments);
  check_outputs({opened, reports_of(arguments)});
  // One scheme's verdict is the last line.
  if (subjects.size() == 1 && omissions.unread.empty() && !omissions.empty() && !arguments.json)
    print(full_text(describe(omissions)) + "\n");
  Report report(arguments, subjects.size(), Report::Style::full);
  std::set<Check> judged = options.checks;
  for (const Subject& subject : subjects) {
    Verification verification = verify(subject.scheme(), options);
    add_hints(subject.reading, options.deadline, verification);
    report.add(render(subject, verification, arguments));
    if (subject.scheme().claim.kind == Claim::Kind::none) judged.erase(Check::rate);
  }
  const Verdict verdict = report.finish(judged, omissions);
  return verdict == Verdict::fail || omissions.unread.empty() ? exit_for(verdict) : Exit::bad_input;
}

// What any rank does with a job: a slice of a walk, or a whole scheme of the sweep.
Worker worker_for(const Arguments& arguments) {
  return [&arguments, sweep = std::shared_ptr<Sweep>()](const Message& job) mutable {
    if (job.at(0) == slice_job) return walk_slice(job, arguments.options.deadline);
    if (!sweep) sweep = std::make_shared<Sweep>(arguments);
    return sweep->do_job(job);
  };
}

Verdict verify_sweep(const Arguments& arguments, const Options& options) {
  const Sweep sweep(arguments);
  Report report(arguments, sweep.size(), sweep.size() > 1 ? Report::Style::table : Report::Style::full);
  if (sweep.size() > 1 && !arguments.json) print(sweep.heading());
  // Only a walk that was asked for can be long. The ranks then share each walk; otherwise they share the schemes.
  if (options.privacy == PrivacyMethod::walk) {
    for (std::size_t index = 0; index < sweep.size(); ++index) report.add(sweep.check(index, options));
  } else {
    run_jobs({sweep.size(), [](std::size_t index) { return Message{std::to_string(index)}; },
              [&](const Message& job) { return sweep.do_job(job); },
              [&](std::size_t /*index*/, Message result) { report.add(Rendering::unpack(std::move(result))); }});
  }
  return report.finish(sweep.checks());
}

}  // namespace

Exit run_verify(const Arguments& arguments) {
  const bool several_ranks = join_ranks();
  if (several_ranks) turn_colour_off();
  if (several_ranks || arguments.threads) limit_threads(arguments.threads.value_or(1));
  if (!is_leader()) {
    serve(worker_for(arguments));
    return Exit::proved;  // the leader's code is the run's
  }

  Options options = arguments.options;
  if (!arguments.checkpoint.empty() && options.privacy != PrivacyMethod::walk)
    throw InputError("--checkpoint saves a walk; add --privacy walk");
  Checkpoint checkpoint(arguments.checkpoint);
  check_reports({arguments.files, reports_of(arguments)});
  if (options.privacy == PrivacyMethod::walk) {
    options.run_placements = [&](const std::vector<PlacementJob>& jobs, const Deadline& deadline) {
      return walk_in_slices(jobs, checkpoint, deadline);
    };
  }
  return arguments.files.empty() ? exit_for(verify_sweep(arguments, options)) : verify_files(arguments, options);
}

}  // namespace pircheck::cli
