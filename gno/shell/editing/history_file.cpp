#include "gno/shell/editing/history_file.h"

#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <utility>

#include "gno/shell/editing/history_format.h"
#include "gno/shell/private_fd.h"
#include "posix/byte_lock.h"

namespace gno::shell {
namespace {

constexpr off_t kLargestFile = off_t{256} << 20;

posix::Status Check(int result) { return result == 0 ? posix::Status() : posix::Error{errno}; }

// The shell will change its directory.
std::string Absolute(const std::string& path) {
  char directory[PATH_MAX];
  if (path.starts_with('/') || getcwd(directory, sizeof directory) == nullptr) return path;
  return directory + ('/' + path);
}

// At most `size` bytes from `offset` on.
posix::Result<std::string> ReadAt(posix::Fd file, off_t offset, off_t size) {
  if (size > kLargestFile) return posix::Error{EFBIG};
  std::string bytes(static_cast<size_t>(size), '\0');
  const ssize_t count = pread(file.value(), bytes.data(), bytes.size(), offset);
  if (count < 0) return posix::Error{errno};
  bytes.resize(static_cast<size_t>(count));
  return bytes;
}

// A device, such as /dev/null, has no size and so reads as empty.
posix::Result<std::string> ReadWhole(posix::Fd file) {
  struct stat status {};
  if (fstat(file.value(), &status) != 0) return posix::Error{errno};
  if (S_ISDIR(status.st_mode)) return posix::Error{EISDIR};
  return status.st_size == 0 ? std::string() : ReadAt(file, 0, status.st_size);
}

// Whatever fails or is killed on the way, the path names the old contents or the new.
posix::Status Replace(const std::string& path, const struct stat& old, std::string_view contents) {
  char target[PATH_MAX];
  if (realpath(path.c_str(), target) == nullptr) return posix::Error{errno};
  const std::string draft = std::string(target) + ".gnosh-new";
  unlink(draft.c_str());  // A killed shell may have left one.
  const auto file = posix::Open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0600);
  if (!file.ok()) return file.error();
  posix::Status status = posix::WriteAll(file->get(), contents);
  // Root must not take a user's file from them.
  if (status.ok() && geteuid() == 0) {
    status = Check(fchown(file->get().value(), old.st_uid, old.st_gid));
  }
  if (status.ok()) status = Check(fsync(file->get().value()));
  if (status.ok()) status = Check(std::rename(draft.c_str(), target));
  if (!status.ok()) unlink(draft.c_str());
  return status;
}

}  // namespace

HistoryFile::HistoryFile(const std::string& path, size_t limit)
    : path_(Absolute(path)), limit_(limit) {}

HistoryFile::Problem HistoryFile::Load(const std::function<void(std::string_view)>& visit) {
  const auto file = posix::Open(path_.c_str(), O_RDONLY | O_NONBLOCK);
  if (file.Is(ENOENT)) return std::nullopt;
  const posix::Result<std::string> contents = file.ok() ? ReadWhole(file->get()) : file.error();
  if (!contents.ok()) return Describe("read", contents.error().Describe());
  if (const Problem foreign = FindForeignFormat(*contents)) return Describe("read", *foreign);
  ForEachHistoryEntry(*contents, visit);
  return std::nullopt;
}

HistoryFile::Problem HistoryFile::Append(std::string_view lines, size_t count) {
  // Each further try means that another shell trimmed the file just then.
  constexpr int kMostTries = 100;
  for (int tries = 0; tries < kMostTries; ++tries) {
    if (!file_.valid() && !abandoned_) {
      if (Problem problem = Open()) return problem;
    }
    if (abandoned_) return std::nullopt;
    {
      // Without the lock, because it is held too long or the file system has none, appending is
      // still better than dropping the entry. Trimming is not safe.
      const posix::ByteLock lock(file_.get(), 0);
      if (struct stat status{}; IsCurrent(status)) {
        Problem problem = AppendLocked(lines, count, status.st_size);
        if (problem || entries_ < 2 * limit_ || !lock.status().ok()) return problem;
        // If trimming fails, it is not tried again for a while.
        entries_ = limit_;
        const posix::Status trimmed = Trim();
        return trimmed.ok() ? std::nullopt : Describe("trim", trimmed.error().Describe());
      }
    }
    file_.Reset();
  }
  return Describe("write", "it keeps being replaced");
}

HistoryFile::Problem HistoryFile::Open() {
  auto file = OpenPrivately(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_NONBLOCK);
  const posix::Result<std::string> contents = file.ok() ? ReadWhole(file->get()) : file.error();
  if (!contents.ok()) return Describe("write", contents.error().Describe());
  if (const Problem foreign = FindForeignFormat(*contents)) {
    abandoned_ = true;
    return Describe("write", *foreign);
  }
  const int fd = file->get().value();
  if (fstat(fd, &opened_) != 0) return Describe("write", posix::Error{errno}.Describe());
  abandoned_ = !S_ISREG(opened_.st_mode);
  if (abandoned_) return std::nullopt;
  // Commands can hold secrets. If the file is another user's, its mode is their choice.
  if ((opened_.st_mode & 077) != 0 && opened_.st_uid == geteuid()) {
    Check(fchmod(fd, 0600)).IgnoreError();
  }
  file_ = *std::move(file);
  entries_ = 0;
  size_after_append_ = 0;
  ForEachHistoryEntry(*contents, [this](std::string_view) { ++entries_; });
  return std::nullopt;
}

bool HistoryFile::IsCurrent(struct stat& status) const {
  return stat(path_.c_str(), &status) == 0 && status.st_dev == opened_.st_dev &&
         status.st_ino == opened_.st_ino;
}

HistoryFile::Problem HistoryFile::AppendLocked(std::string_view lines, size_t count, off_t size) {
  std::string text;
  if (size == 0) {
    text = kHistoryHeader;
  } else if (size != size_after_append_ && *ReadAt(file_.get(), size - 1, 1) != "\n") {
    // An editor or a full disk left the last line open. If the read failed, a blank line is safe.
    text = "\n";
  }
  text += lines;
  const posix::Status written = posix::WriteAll(file_.get(), text);
  if (!written.ok()) return Describe("write", written.error().Describe());
  size_after_append_ = size + static_cast<off_t>(text.size());
  entries_ += count;
  return std::nullopt;
}

posix::Status HistoryFile::Trim() {
  const posix::Result<std::string> contents = ReadWhole(file_.get());
  if (!contents.ok()) return contents.error();
  std::deque<std::string> newest;
  ForEachHistoryEntry(*contents, [&](std::string_view entry) {
    newest.emplace_back(entry);
    if (newest.size() > limit_) newest.pop_front();
  });
  std::string trimmed(kHistoryHeader);
  for (const std::string& entry : newest) trimmed += FormatHistoryEntry(entry);
  return Replace(path_, opened_, trimmed);
}

HistoryFile::Problem HistoryFile::Describe(std::string_view action, std::string_view cause) const {
  return "cannot " + std::string(action) + " history file " + path_ + ": " + std::string(cause);
}

}  // namespace gno::shell
