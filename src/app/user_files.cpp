#include "framelab/app/user_files.h"

#include <filesystem>

#include "framelab/readers/image_reader.h"

namespace framelab {

void UserFiles::drop(std::vector<File> files, PictureUse use, const ReadOptions& options) {
  if (files.size() == 1 && !files[0].path.ends_with(".obj")) {
    (use == PictureUse::Image ? image_ : environment_) =
        std::make_shared<Image>(readImage(files[0]));
    return;
  }
  model_ = std::make_shared<Model>(readModel(files, options));
}

void UserFiles::dropPaths(const std::vector<std::string>& paths, PictureUse use,
                          const ReadOptions& options) {
  std::vector<File> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back(readFromDisk(path));
  drop(std::move(files), use, options);
}

void UserFiles::openModel(const std::string& path, const std::vector<std::string>&,
                          const ReadOptions& options) {
  std::vector<std::string> paths = {path};
  for (const auto& entry :
       std::filesystem::directory_iterator(std::filesystem::absolute(path).parent_path())) {
    if (entry.is_regular_file()) paths.push_back(entry.path());
  }
  dropPaths(paths, PictureUse::Image, options);
}

void UserFiles::openPicture(const std::string& path, PictureUse use) { dropPaths({path}, use, {}); }

void UserFiles::reinterpret(const ReadOptions&) {}

std::vector<std::string> UserFiles::warnings() const {
  return model_ ? model_->warnings : std::vector<std::string>();
}

}  // namespace framelab
