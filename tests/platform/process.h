#pragma once

#include <sys/types.h>

#include <filesystem>
#include <functional>
#include <string>

// Running real programs from a test.
namespace framelab {

// The framelab that was built with this test program.
std::filesystem::path programPath();

// A new folder, removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }
  void write(const std::string& name, std::string_view bytes) const;
  std::string read(const std::string& name) const;

 private:
  std::filesystem::path path_;
};

// One command of the shell, running in a folder. It is ended when this goes.
class Process {
 public:
  Process(const std::filesystem::path& folder, const std::string& command);
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  // Returns the exit code, or -1 if a signal ended it.
  int wait();
  std::string out() const { return streams_.read("out"); }
  std::string errors() const { return streams_.read("errors"); }
  // Of processor time, in hundredths of a second.
  long ticksUsed() const;

 private:
  ScratchFolder streams_;
  pid_t id_ = 0;
};

// Asks again and again until the answer is yes. Only a hang makes it give up.
bool eventually(const std::function<bool()>& condition);

}  // namespace framelab
