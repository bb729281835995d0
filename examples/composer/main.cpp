// Draws a lamp over a floor with plain GL, then hands the picture to Framelab's post chain.
#define GLFW_INCLUDE_ES3
#include <GLFW/glfw3.h>
#include <framelab/techniques/post/composer.h>

#include <cstdio>

using namespace framelab;

const char* const kVertexShader = R"(#version 300 es
layout(location = 0) in vec2 corner;
uniform mat4 clipFromWorld;
out vec3 light;
void main() {
  bool lamp = gl_InstanceID == 1;
  gl_Position = clipFromWorld * (lamp ? vec4(0.4 * corner, 0, 1) : vec4(3.0 * corner.x, -0.4, 3.0 * corner.y, 1));
  light = lamp ? vec3(6, 2, 0.5) : vec3(0.2, 0.25, 0.3);
})";
const char* const kFragmentShader = R"(#version 300 es
in highp vec3 light;
out highp vec4 color;
void main() { color = vec4(light, 1); })";

GLuint attachTexture(GLenum attachment, GLenum format, ivec2 size) {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexStorage2D(GL_TEXTURE_2D, 1, format, size.x, size.y);
  glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
  return texture;
}

void drawScene(const mat4& clipFromWorld) {
  const GLuint program = glCreateProgram();
  for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, stage == GL_VERTEX_SHADER ? &kVertexShader : &kFragmentShader,
                   nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
  }
  glLinkProgram(program);
  glUseProgram(program);
  glUniformMatrix4fv(glGetUniformLocation(program, "clipFromWorld"), 1, GL_FALSE,
                     &clipFromWorld[0][0]);

  const float corners[] = {-1, -1, 1, -1, -1, 1, 1, 1};
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
  glEnableVertexAttribArray(0);
  glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
  glEnable(GL_DEPTH_TEST);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 2);
}

int main([[maybe_unused]] int argumentCount, char**) {
  Composer::Frame frame = {.size = {400, 300}};
  glfwInit();
  glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  GLFWwindow* window = glfwCreateWindow(frame.size.x, frame.size.y, "Composer", nullptr, nullptr);
  if (!window) {
    std::fputs("There is no OpenGL ES 3.0 window to be had.\n", stderr);
    return 1;
  }
  glfwMakeContextCurrent(window);

  GLuint framebuffer = 0;
  glGenFramebuffers(1, &framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  frame.color = attachTexture(GL_COLOR_ATTACHMENT0, GL_RGBA16F, frame.size);
  frame.depth = attachTexture(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, frame.size);
  frame.projection = glm::perspective(0.8f, 4.0f / 3, 0.1f, 20.0f);
  frame.view = lookAt({1, 1, 3}, {0, 0, 0});
  drawScene(frame.projection * frame.view);

  Composer composer;
  const FrameReport report = composer.run(frame, Ssao{}, Bloom{}, Fxaa{});

  // Just above the lamp the scene is black, and only bloom gives light.
  unsigned char above[4] = {};
  glReadPixels(200, 215, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, above);
  std::printf("%zu passes, glow %d %d %d\n", report.passes.size(), above[0], above[1], above[2]);
  glfwSwapBuffers(window);
#ifndef __EMSCRIPTEN__  // a page keeps showing its canvas
  // Any argument makes it exit at once.
  while (argumentCount == 1 && !glfwWindowShouldClose(window)) glfwWaitEvents();
#endif
}
