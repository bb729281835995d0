#include "platform/process.h"

#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <sstream>
#include <thread>
#include <utility>

namespace framelab {

namespace fs = std::filesystem;

fs::path programPath() {
  return fs::read_symlink("/proc/self/exe").parent_path().parent_path() / "framelab";
}

ScratchFolder::ScratchFolder() {
  std::string pattern = fs::temp_directory_path() / "framelab-XXXXXX";
  if (!mkdtemp(pattern.data())) throw std::runtime_error("no scratch folder can be made");
  path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

void ScratchFolder::write(const std::string& name, std::string_view bytes) const {
  fs::create_directories((path_ / name).parent_path());
  std::ofstream(path_ / name, std::ios::binary) << bytes;
}

std::string ScratchFolder::read(const std::string& name) const {
  std::ostringstream bytes;
  bytes << std::ifstream(path_ / name, std::ios::binary).rdbuf();
  return bytes.str();
}

Process::Process(const fs::path& folder, const std::string& command) {
  const std::string script = fmt::format("cd '{0}' && exec env {1} >'{2}/out' 2>'{2}/errors'",
                                         folder.string(), command, streams_.path().string());
  const char* const words[] = {"sh", "-c", script.c_str(), nullptr};
  if (posix_spawn(&id_, "/bin/sh", nullptr, nullptr, const_cast<char**>(words), environ) != 0)
    throw std::runtime_error("cannot run " + command);
}

Process::~Process() {
  if (id_ == 0) return;
  kill(id_, SIGTERM);
  wait();
}

int Process::wait() {
  int status = 0;
  waitpid(std::exchange(id_, 0), &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

long Process::ticksUsed() const {
  std::ifstream fields(fmt::format("/proc/{}/stat", id_));
  std::string skipped;
  for (int field = 1; field < 14; ++field) fields >> skipped;  // see proc(5)
  long user = 0, system = 0;
  fields >> user >> system;
  return user + system;
}

bool eventually(const std::function<bool()>& condition) {
  const auto end = std::chrono::steady_clock::now() + std::chrono::minutes(2);
  while (!condition()) {
    if (std::chrono::steady_clock::now() > end) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
  return true;
}

}  // namespace framelab
