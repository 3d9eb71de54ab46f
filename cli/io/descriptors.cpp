#include "cli/io/descriptors.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <climits>
#include <filesystem>
#include <set>

#include "base/words.hpp"

namespace pircheck::cli {

namespace {

std::set<int> inherited;

std::optional<int> number_of(const std::filesystem::path& entry) {
  const auto number = parse_count(entry.filename().string());
  return number && *number <= INT_MAX ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

bool is_descriptor_folder(const std::filesystem::path& folder) {
  std::error_code ignored;
  return folder == "/dev/fd" || std::filesystem::equivalent(folder, "/dev/fd", ignored) ||
         std::filesystem::equivalent(folder, "/proc/thread-self/fd", ignored);
}

bool is_open_on(int descriptor, const std::string& path) {
  struct stat opened {};
  struct stat named {};
  return fstat(descriptor, &opened) == 0 && S_ISREG(opened.st_mode) && stat(path.c_str(), &named) == 0 &&
         opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

}  // namespace

void note_inherited_descriptors() {
  std::set<int> candidates{STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO};
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/dev/fd", ignored)) {
    if (const auto number = number_of(entry.path())) candidates.insert(*number);
  }
  for (const int descriptor : candidates) {
    const int flags = fcntl(descriptor, F_GETFL);
    if (flags >= 0 && (flags & O_ACCMODE) != O_RDONLY) inherited.insert(descriptor);
    // open() takes the lowest free number, which is this one.
    if (flags < 0 && descriptor <= STDERR_FILENO) open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

std::optional<int> descriptor_named(const std::string& path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  constexpr int most_links = 40;
  std::error_code error;
  std::filesystem::path step = std::filesystem::absolute(path, error);
  for (int links = 0; links < most_links && !error; ++links) {
    if (number_of(step) && is_descriptor_folder(step.parent_path())) return number_of(step);
    step = step.parent_path() / std::filesystem::read_symlink(step, error);
  }
  for (const int standard : {STDOUT_FILENO, STDERR_FILENO}) {
    if (is_open_on(standard, path)) return standard;
  }
  return std::nullopt;
}

bool is_inherited_for_writing(int descriptor) { return inherited.contains(descriptor); }

}  // namespace pircheck::cli
