#include "framelab/base/text.h"
#include "framelab/readers/text/statements.h"
#include "promises.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace framelab;
  const DecodedText decoded(asText(data, size));
  checkMessage(printable(decoded.text()));

  int lastLine = 0;
  for (Statements statements("a.obj", decoded.text()); statements.next();) {
    promise(statements.line() > lastLine, "line numbers grow");
    lastLine = statements.line();
    const std::string name = statements.name();
    promise(toUtf8(name) == name, "a name is UTF-8");
    promise(name.starts_with(withoutComment(name)), "a comment is cut from the end");
    promise(name.find(asFileName(name)) != std::string::npos, "a file's name is part of the text");
    try {
      std::string clean;
      std::string_view words = statements.values();
      statements.appendNumber(clean, takeWord(words));
      promise(parseNumber(clean).has_value(), "what passes for a number is one");
    } catch (const ResourceError& error) {
      checkMessage(error.what());
    }
  }
  return 0;
}
