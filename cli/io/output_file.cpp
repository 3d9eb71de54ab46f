#include "cli/io/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <random>
#include <utility>

#include "base/errors.hpp"
#include "base/words.hpp"
#include "cli/io/descriptors.hpp"

namespace pircheck::cli {

namespace {

namespace fs = std::filesystem;

std::string fresh_name_beside(const fs::path& target) {
  return target.parent_path() / fmt::format(".pircheck-{}-{:08x}", getpid(), std::random_device()());
}

}  // namespace

OutputFile::OutputFile(std::string path, Access access) : path_(std::move(path)), descriptor_(descriptor_named(path_)) {
  if (descriptor_ && !is_inherited_for_writing(*descriptor_)) {
    throw InputError(fmt::format("cannot write {}: descriptor {} is not open for writing; open it, or name a file",
                                 printable(path_), *descriptor_));
  }
  if (is_stream(path_)) {
    file_.reset(std::tmpfile());
  } else {
    open_beside_target(access);
  }
  check(file_ != nullptr);
}

void OutputFile::open_beside_target(Access access) {
  target_ = resolved_path(path_);
  struct stat old {};
  const bool replaces = stat(target_.c_str(), &old) == 0;
  errno = EISDIR;
  check(!path_.ends_with('/') && !(replaces && S_ISDIR(old.st_mode)));
  check(!replaces || ::access(target_.c_str(), W_OK) == 0);
  const mode_t mode = access == Access::owner_only || replaces ? 0600 : 0666;
  // An unnamed file gets its name through /proc. Without either, a hidden name has to do.
  int descriptor = ::access("/proc/self/fd", X_OK) == 0
                       ? open(fs::path(target_).parent_path().c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode)
                       : -1;
  if (descriptor < 0) {
    const std::string name = fresh_name_beside(target_);
    descriptor = open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
    check(descriptor >= 0);
    temporary_ = name;
  }
  if (replaces && access == Access::usual) fchmod(descriptor, old.st_mode & 0777U);
  file_.reset(fdopen(descriptor, "wb"));
}

OutputFile::~OutputFile() {
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::check(bool succeeded) const {
  if (succeeded) return;
  const std::string cause = std::generic_category().message(errno);
  throw InputError(fmt::format("cannot write {}: {}; free some space or choose another path", printable(path_), cause));
}

void OutputFile::write(std::string_view bytes) {
  check(bytes.empty() || std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) == 1);
}

void OutputFile::prepare() {
  if (std::exchange(prepared_, true)) return;
  check(std::fflush(file_.get()) == 0);
  if (target_.empty()) return;
  check(fsync(fileno(file_.get())) == 0);
  if (!temporary_.empty()) return;
  const std::string name = fresh_name_beside(target_);
  check(linkat(AT_FDCWD, fmt::format("/proc/self/fd/{}", fileno(file_.get())).c_str(), AT_FDCWD, name.c_str(),
               AT_SYMLINK_FOLLOW) == 0);
  temporary_ = name;
}

void OutputFile::commit() {
  prepare();
  if (target_.empty()) return copy_to_stream();
  check(std::rename(temporary_.c_str(), target_.c_str()) == 0);
  temporary_.clear();
}

void OutputFile::copy_to_stream() {
  std::fflush(stdout);  // what was printed comes first, should both reach one file
  const decltype(file_) opened(descriptor_ ? fdopen(dup(*descriptor_), "wb") : std::fopen(path_.c_str(), "ab"),
                               std::fclose);
  std::FILE* const stream = opened.get();
  check(stream != nullptr);
  std::rewind(file_.get());
  std::array<char, std::size_t{1} << 16> buffer{};
  while (const std::size_t got = std::fread(buffer.data(), 1, buffer.size(), file_.get()))
    check(std::fwrite(buffer.data(), got, 1, stream) == 1);
  check(std::ferror(file_.get()) == 0 && std::fflush(stream) == 0);
}

bool is_standard_output(const std::string& path) { return descriptor_named(path) == STDOUT_FILENO; }

bool is_stream(const std::string& path) {
  std::error_code ignored;
  return descriptor_named(path) || fs::is_other(fs::status(path, ignored));
}

std::string resolved_path(const std::string& path) {
  std::error_code error;
  const fs::path whole = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : whole.string();
}

void write_whole(const std::string& path, std::string_view bytes) {
  if (path.empty()) return;
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace pircheck::cli
