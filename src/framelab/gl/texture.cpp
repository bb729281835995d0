#include "framelab/gl/texture.h"

#include "framelab/gl/calls.h"

namespace framelab::gl {

int Storage::levels() const {
  int count = 1;
  while (mipmaps && glm::max(size.x, size.y) >> count > 0) ++count;
  return count;
}

int64_t Storage::bytes() const {
  int64_t pixels = 0;
  for (int level = 0; level < levels(); ++level) {
    pixels += int64_t{glm::max(size.x >> level, 1)} * glm::max(size.y >> level, 1);
  }
  return pixels * info(format).bytes * (cube ? 6 : 1) * samples;
}

Texture::Texture(const Storage& storage, const void* pixels)
    : object_(Object::Kind::Texture), storage_(storage) {
  allocate();
  if (!pixels) return;
  upload({.size = storage.size}, pixels);
  if (storage.mipmaps) generateMipmaps();
}

void Texture::allocate() const {
  bindForEditing();
  glTexStorage2D(target(), storage_.levels(), info(storage_.format).internalFormat, storage_.size.x,
                 storage_.size.y);
}

void Texture::listSetUp(CallLog& log) const {
  log.replay(object_, [&] {
    GLuint name = object_.name();
    glGenTextures(1, &name);
    allocate();
  });
}

Texture Texture::borrow(uint32_t name, const Storage& storage) {
  return {Object::borrow(Object::Kind::Texture, name), storage};
}

void Texture::upload(Rect region, const void* pixels, int face) {
  const FormatInfo& format = info(storage_.format);
  bindForEditing();
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexSubImage2D(storage_.cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : GL_TEXTURE_2D, 0,
                  region.origin.x, region.origin.y, region.size.x, region.size.y, format.layout,
                  format.uploadType, pixels);
  const int bytesSent = format.uploadType == GL_FLOAT ? 4 * format.channels : format.bytes;
  counters().texelBytesSent += int64_t{region.size.x} * region.size.y * bytesSent;
}

void Texture::generateMipmaps() const {
  bindForEditing();
  glGenerateMipmap(target());
}

uint32_t Texture::target() const { return storage_.cube ? GL_TEXTURE_CUBE_MAP : GL_TEXTURE_2D; }

void Texture::bindForEditing() const {
  glActiveTexture(GL_TEXTURE0 + kEditingUnit);
  glBindTexture(target(), object_.name());
}

Renderbuffer::Renderbuffer(const Storage& storage) : storage_(storage) { allocate(); }

void Renderbuffer::allocate() const {
  glBindRenderbuffer(GL_RENDERBUFFER, object_.name());
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, storage_.samples > 1 ? storage_.samples : 0,
                                   info(storage_.format).internalFormat, storage_.size.x,
                                   storage_.size.y);
}

void Renderbuffer::listSetUp(CallLog& log) const {
  log.replay(object_, [&] {
    GLuint name = object_.name();
    glGenRenderbuffers(1, &name);
    allocate();
  });
}

}  // namespace framelab::gl
